// Wrong calls through `Explained`: those that it puts in words, and those that it leaves to the compiler.
import { IMPORT_ALL } from '../library'

export const header = (parameter: string) => `${IMPORT_ALL}
interface Token {
  /** A personal access token. */
  /*declared*/token: string
}
type Login = { mode?: 'fast' | 'safe'; onDone?: (tries: number) => void } &
  XOR<Token, { user: string; password: string }, { guest: true }>
declare function connect<Given extends object>(login: ${parameter}): void
declare function take<Union>(): <Given extends object>(value: Explained<Union, Given>) => void
`
export const EXPLAINED = header('Explained<Login, Given>')

export const BROKEN_RULES = [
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
  "declare const maybe: { is?: 'a'; b: 1 }; take<XOR<{ is?: 'a' }, { is?: 'b'; b: 1 }>>()(maybe)",
]

export const OTHER_MISTAKES = [
  'connect({ token: 1 })',
  "connect({ token: '', tokn: '' })",
  "connect({ tokn: '' })",
  "connect({ user: '', pasword: '' })",
  "connect({ token: '', mode: 'slow' })",
  "connect({ token: '', onDone: (tries: string) => tries })",
  'connect(5)',
  'interface Numeric { token: number }; connect({} as Numeric)',
]
