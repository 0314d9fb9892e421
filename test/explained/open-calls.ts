// Calls of a function `Send` whose union is exclusive only in part, so that a call may fit a member that lacks its keys.
import { IMPORT_ALL } from '../library'
import { callsWith } from './calls'

export const PRELUDE = `${IMPORT_ALL}
type Address = XOR<{ mail: string }, { phone: number; country: string }>
type Plain = {
  note?: unknown; tag?: string; tags?: string[]; font?: { size?: number }; to?: Address; copies?: Address[]
  span?: [number, number]; onSent?: (at: number) => void; hooks?: { onRetry?: (tries: number) => void }
}
type Message = Plain | (Plain & { urgent?: true } & XOR<{ text: string }, { template: string }>)
declare const either: boolean, perhaps: string | undefined, more: { urgent: true }`

type Fields = Record<string, string>

const CHOICES: Fields[] = [{}, { text: 'perhaps' }, { urgent: 'true' }, { text: "''", template: "''" }]

/** The compiler pads the objects of a ternary or an array with each other's keys. `font` is a weak type. */
const VALUES: Fields[] = [
  { span: '[1, 2]' },
  { span: '[1]' },
  { to: "either ? { mail: '' } : { phone: 1, country: '' }" },
  { to: "either ? { mail: '' } : { phone: 1 }" },
  { copies: "[{ mail: '' }, { phone: 1, country: '' }]" },
  { font: '{ size: 1 }' },
  { font: "'large'" },
  { font: '{ sise: 1 }' },
]

/** `x` is generic. It may stand inside a value, or beside an `any`, which swallows it in a union. */
const NEIGHBOURS: Fields[] = [
  {},
  { onSent: '(at) => at.toFixed()' },
  { hooks: '{ onRetry: (tries) => tries.toFixed() }' },
  { note: 'x' },
  { tags: '[x]' },
  { tag: 'x', note: 'JSON.parse(x)' },
]

/** Each is one line. */
export const PROGRAMS: string[] = CHOICES.flatMap((choice) =>
  VALUES.flatMap((value) => NEIGHBOURS.flatMap((neighbour) => callsWith({ ...choice, ...value, ...neighbour }))),
)
  .flatMap((call) => [call, call.replace(/^Send\(\{/, '$& ...more,').replace(/^<Send/, '$& {...more}')])
  .map((call) => `function scope<T extends string>(x: T) { ${call} }`)
