// What `Explained` shows in an editor: its messages, and that nothing else differs from the plain union.
import { describe, expect, test } from 'vitest'
import { edit } from './editor/service'
import { IMPORT_ALL } from './library'

const header = (parameter: string) => `${IMPORT_ALL}
interface Token {
  /** A personal access token. */
  /*declared*/token: string
}
type Login = { mode?: 'fast' | 'safe'; onDone?: (tries: number) => void } &
  XOR<Token, { user: string; password: string }, { guest: true }>
declare function connect<Given extends object>(login: ${parameter}): void
declare function take<Union>(): <Given extends object>(value: Explained<Union, Given>) => void
`
const EXPLAINED = header('Explained<Login, Given>')
const errorsOf = (source: string) => edit(source, ({ errors }) => errors())

describe('a broken rule is put in words, at the key', () => {
  const calls = [
    "connect({ token: '', guest: true })",
    "connect({ token: '', guest: true, onDone: (tries) => tries.toFixed() })",
    "const held = { token: '', guest: true as const }; connect(held)",
    "connect({ user: '' })",
    'connect({})',
    'take<OneOf<{ cat: 1; dog: 1; fish: 1 }, null>>()({ cat: 1, dog: null, fish: 1 })',
    "take<RequireWith<{ pin?: 1; key?: 1; cert?: 1 }, 'pin', 'key' | 'cert'>>()({ pin: 1 })",
    "take<RequireAtLeastOne<{ id: 1; a?: 1; b?: 1 }, 'a' | 'b'>>()({ id: 1 })",
    "take<DiscriminatedUnion<'is', { idle: {}; busy: { done: 1 } }>>()({ is: 'idle', done: 1 })",
    "take<DiscriminatedUnion<'is', { idle: {}; busy: { done: 1 } }>>()({ is: 'busy' })",
    'take<Either<{ a: 1 }, { b: 1 }>>()({ a: 1, b: 1 })',
    'take<XOR<{ a: 1 }, { a: 1; b: 1 }, { c: 1; d: 1; e: 1 }>>()({})',
    "const extra = { token: '', user: '', other: 1 }; connect(extra)",
    "connect({ token: '', user: '', pasword: '' })",
    'connect({ token: [""].at(0) })',
    "take<{ is: 'text'; value: string } | { is: 'count'; value: number }>()({ is: 'text', value: 1 })",
    'take<{ a: 1; b: null } | { a: null; b: 1 }>()({ a: null, b: null })',
  ]

  test('for each kind of mistake and of union', async () => {
    const errors = await errorsOf(EXPLAINED + calls.join('\n'))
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

describe('as with the plain union', () => {
  const mistakes = [
    'connect({ token: 1 })',
    "connect({ token: '', tokn: '' })",
    "connect({ tokn: '' })",
    "connect({ user: '', pasword: '' })",
    "connect({ token: '', mode: 'slow' })",
    "connect({ token: '', onDone: (tries: string) => tries })",
    'connect(5)',
  ]

  test('another mistake keeps its message', async () => {
    const errors = await errorsOf(EXPLAINED + mistakes.join('\n'))
    expect(errors).toHaveLength(mistakes.length)
    expect(errors).toEqual(await errorsOf(header('Login') + mistakes.join('\n')))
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
