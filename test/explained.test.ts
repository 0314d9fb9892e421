// What `Explained` shows in an editor: its messages, and that nothing else differs from the plain union.
import { describe, expect, test } from 'vitest'
import { BROKEN_RULES, EXPLAINED, header, OTHER_MISTAKES } from './editor/mistakes'
import { edit } from './editor/service'
import { IMPORT_ALL } from './library'

const errorsOf = (source: string) => edit(source, ({ errors }) => errors())

describe('a broken rule is put in words, at the key', () => {
  test('for each kind of mistake and of union', async () => {
    const errors = await errorsOf(EXPLAINED + BROKEN_RULES.join('\n'))
    for (const { message } of errors) expect(message).toMatch(/cannot be used with|needs|is needed|may be/)
    expect(errors).toMatchSnapshot()
  })

  test('in JSX, through ExplainedFunction, beside children and attributes that every element has', async () => {
    const errors = await errorsOf(`${IMPORT_ALL}
import { memo, type ReactNode } from 'react'
type Props = XOR<{ label: string }, { children: ReactNode; tone: 1 }>
const Base = memo((_: Props) => null)
const Button: ExplainedFunction<typeof Base> = Base
const all = [
  <Button label="">one <b>two</b></Button>,
  <Button>text</Button>,
  <Button key="1" data-id="1" />,
  <Button lable="" />,
]`)
    expect(errors.map(({ message }) => message.match(/cannot be|needs|is needed|Did you mean/)?.[0])).toEqual([
      'cannot be',
      'needs',
      'is needed',
      'Did you mean',
    ])
    expect(errors).toMatchSnapshot()
  })

  test('with 50 keys at fault, each message stays short', async () => {
    const keys = Array.from({ length: 50 }, (_, index) => `k${index}: 1`)
    const errors = await errorsOf(`${EXPLAINED}take<OneOf<{ ${keys} }>>()({ ${keys} })`)
    expect(errors).toHaveLength(50)
    expect(errors[0]).toMatchSnapshot()
    expect(Math.max(...errors.map(({ message }) => message.length))).toBeLessThan(200)
  })
})

test('the limits that the manual states give the usual message', async () => {
  const errors = await errorsOf(`${IMPORT_ALL}
type Field = RequireAllOrNone<{ value: string; onChange: (value: string) => void }>
declare const field: ExplainedFunction<(props: Field) => void>, form: ExplainedFunction<(form: { all: Field[] }) => void>
declare function each<Given extends object>(...fields: Explained<Field, Given>[]): void
field({ onChange: (value) => {} })
form({ all: [{ onChange: (value) => {} }] })
each({ value: '', onChange() {} }, { onChange() {} })
field({ onChange: (value: string) => {} })
form({ all: [{ onChange: (value: string) => {} }] })`)
  const endings = errors.flatMap(({ message }) => message.match(/(needs|is missing)(?=.*$)/)?.[0] ?? [])
  expect(endings).toEqual(['is missing', 'is missing', 'is missing', 'needs', 'needs'])
})

describe('as with the plain union', () => {
  test('another mistake keeps its message', async () => {
    const errors = await errorsOf(EXPLAINED + OTHER_MISTAKES.join('\n'))
    expect(errors).toHaveLength(OTHER_MISTAKES.length)
    expect(errors).toEqual(await errorsOf(header('Login') + OTHER_MISTAKES.join('\n')))
    expect(errors.filter(({ message }) => message.includes('Did you mean'))).toMatchSnapshot()
  })

  test('completions, doc comments, definitions, callback parameters and literal types', async () => {
    const calls = `connect({ /*empty*/ })
connect({ user: '', /*next*/ })
connect({ /*key*/token: '', /*literal*/mode: 'fast', onDone: (/*parameter*/tries) => tries })
connect({ guest: true, mode: '/*value*/' })`
    const seen = (source: string) =>
      edit(source + calls, ({ completions, hover, definitions }) => ({
        completions: ['empty', 'next', 'value'].map(completions),
        hovers: ['key', 'literal', 'parameter'].map((mark) => `${hover(mark).type} ${hover(mark).doc}`.trim()),
        definitions: definitions('key'),
      }))
    const explained = await seen(EXPLAINED)
    expect(explained).toEqual(await seen(header('Login')))
    expect(explained).toMatchSnapshot()
  })
})
