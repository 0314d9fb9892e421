// Valid calls, cut off at each point where someone who types them would ask the editor for help.
import { IMPORT_ALL } from '../library'

export const PRELUDE = `${IMPORT_ALL}
interface Limits {
  /** How many may run. */
  count: number
  /** What it is counted in. */
  unit?: 'jobs' | 'files'
}
interface Shared {
  /** How loud it is. */
  level?: 'quiet' | 'noisy'
  /** Its limits. */
  limits?: Limits
}
type Source = Shared & XOR<{ path: string }, { host: string; port: number }>
type Message = Shared & XOR<{ text: string }, { template: string }> & {
  from?: Source
  mirrors?: Source[]
  byName?: Record<string, Source>
  queue?: RequireAllOrNone<{ soft: Limits; hard: Limits }>
}`

const LIMITS = "limits: { unit: 'jobs', count: 1 }"
const SOURCE = `{ level: 'quiet', ${LIMITS}, host: '', port: 1 }`

/** Each part is typed before the argument obeys its own rule, and after. */
const PARTS = [LIMITS, `from: ${SOURCE}`, `mirrors: [${SOURCE}]`, `byName: { main: ${SOURCE} }`]

export const CALLS: string[] = PARTS.flatMap((part) => {
  const attribute = `${part.replace(': ', '={')}}`
  return [
    `Send({ ${part}, level: 'noisy', text: '' })`,
    `Send({ text: '', ${part} })`,
    `<Send ${attribute} text={''} />`,
    `<Send text={''} ${attribute} />`,
  ]
})

export interface Draft {
  asks: 'completions' | 'hover'
  /** An unfinished call, with a `|` for the cursor. */
  text: string
}

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '/>' }

/** `start`, with its open brackets closed. */
function closed(start: string): string {
  const open: string[] = []
  for (const character of start) {
    if (character in CLOSING) open.unshift(CLOSING[character])
    else if (character === open[0]) open.shift()
  }
  return [start, ...open].join(' ')
}

/** The cursor before each key, inside each literal, and on each key that has just been given a simple value. */
export function draftsOf(call: string): Draft[] {
  const cutAt = (pattern: RegExp, asks: Draft['asks'], ending: (found: string) => string): Draft[] =>
    Array.from(call.matchAll(pattern), (found) => ({
      asks,
      text: closed(call.slice(0, found.index) + ending(found[0])),
    }))
  return [
    ...cutAt(/\w+[:=]/g, 'completions', () => '|'),
    ...cutAt(/'\w+'/g, 'completions', () => "'|'"),
    ...cutAt(/\w+: ('\w*'|\d)/g, 'hover', (property) => `|${property}`),
  ]
}
