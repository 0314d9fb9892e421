// The prop table that react-docgen-typescript makes of a component, with and without `ExplainedFunction`.
import path from 'node:path'
import { withCompilerOptions } from 'react-docgen-typescript'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { OPTIONS } from '../scripts/compile'
import { withProject } from '../scripts/scratch'

const COMPONENTS = {
  Plain: '(all: Props) => <b>{all.id}</b>',
  Memo: 'memo((props: Props) => <b>{props.id}</b>)',
  Forwarded: 'forwardRef<HTMLElement, Props>((props, ref) => <b ref={ref}>{props.id}</b>)',
  Typed: '(() => null) as FC<Props>',
  WithContext: '(props: Props, context?: unknown): ReactNode => props.id',
  Optional: '(props?: Props) => <b>{props?.id}</b>',
  Async: 'async (props: Props) => <b>{props.id}</b>',
  Empty: '(props: Props) => null',
}

const SOURCE = `import { type FC, forwardRef, memo, type ReactNode } from 'react'
import type { ExplainedFunction, XOR } from 'ts-exclusive'
type Props = {
  /** Tells it from the others. */
  id: number
} & XOR<{ label: string }, { icon: string }>
${Object.entries(COMPONENTS)
  .map(
    ([name, code]) =>
      `const own${name} = ${code}\nexport const ${name}: ExplainedFunction<typeof own${name}> = own${name}`,
  )
  .join('\n')}`

test('a wrapped component lists its own props', () =>
  withProject({ 'components.tsx': SOURCE }, (project) => {
    const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, jsx: 'react-jsx' }, project)
    const tables = withCompilerOptions(options).parse(path.join(project, 'components.tsx'))
    expect(tables.map(({ displayName }) => displayName)).toEqual(Object.keys(COMPONENTS))
    for (const { displayName, props } of tables) {
      const fromReact = displayName === 'Forwarded' ? ['key', 'ref'] : []
      expect(Object.keys(props).sort(), displayName).toEqual(['icon', 'id', 'label', ...fromReact].sort())
      expect(props.id).toMatchObject({ description: 'Tells it from the others.', type: { name: 'number' } })
      expect(props.label.required).toBe(false)
    }
  }))
