// Explained calls whose argument holds a large type: a DOM node, the 300 props of a button, or a wide union.
import { range } from '../../bench/contender'
import { IMPORT_ALL } from '../library'

export const WITH_DOM: Record<string, unknown> = { lib: ['es2022', 'dom'] }

const TONES = ['info', 'success', 'warning', 'danger', 'muted', 'link', 'ghost', 'outline']

const program = (props: string, calls: string[]): string => `${IMPORT_ALL}
import type { ComponentProps } from 'react'
type Native = ComponentProps<'button'>
declare const Button: ExplainedFunction<(props: ${props}) => null>
declare const native: Native, anchor: HTMLElement
const all = [${calls.join(',\n')}]`

const oneOfTones = (count: number) => `OneOf<{ ${TONES.slice(0, count).map((tone) => `${tone}: true`)} }>`

const tagged = (count: number) =>
  `DiscriminatedUnion<'is', { ${range(count).map((tag) => `t${tag}: { a${tag}: 1; b${tag}?: 1 }`)} }>`

/** `says` has some words of each error. */
export const COSTLY_CALLS: { name: string; source: string; says: string[]; limit: number }[] = [
  {
    name: 'a callback beside a DOM node',
    source: program(`${oneOfTones(2)} & { anchor: HTMLElement; onOpen(at: number): void }`, [
      'Button({ info: true, anchor, onOpen: (at) => at.toFixed() })',
    ]),
    says: [],
    limit: 5_000,
  },
  {
    name: 'a callback beside a spread, twenty times',
    source: program(
      `Native & ${oneOfTones(3)}`,
      range(20).map((index) => `<Button {...native} ${TONES[index % 3]} onFocus={(event) => event.target} />`),
    ),
    says: [],
    limit: 120_000,
  },
  {
    name: 'a generic value beside a spread and a callback',
    source: program(`Native & XOR<{ label: string }, { icon: string }>`, [
      '<T extends string>(label: T) => <Button {...native} label={label} onFocus={(event) => event.target} />',
    ]),
    says: [],
    limit: 30_000,
  },
  {
    name: 'a conflict beside a spread',
    source: program(`Native & ${oneOfTones(8)}`, ['<Button {...native} info danger />']),
    says: ["'info' cannot be used with 'danger'", "'danger' cannot be used with 'info'"],
    limit: 125_000,
  },
  {
    name: 'a wrong value beside a spread',
    source: program(`Native & ${oneOfTones(8)} & { width?: number }`, ['<Button {...native} info width="1" />']),
    says: ["Type 'string' is not assignable to type 'number'"],
    limit: 125_000,
  },
  {
    name: 'a link with the props of a button',
    source: program("XOR<ComponentProps<'a'> & { href: string }, Native>", ['<Button {...native} href="/" />']),
    says: ['cannot be used with'],
    limit: 500_000,
  },
  {
    name: 'a wrong value beside a spread of 70 tags',
    source: program(`${tagged(70)} & { width?: number }`, [
      `(event: ${tagged(70)}) => Button({ ...event, width: '' })`,
    ]),
    says: ["Type 'string' is not assignable to type 'number'"],
    limit: 150_000,
  },
]
