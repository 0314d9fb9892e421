// Calls of a function `Send`, right and wrong ones alike, in scopes that give the value `x` a generic type.
import { IMPORT_ALL } from '../library'

export const PRELUDE = `${IMPORT_ALL}
import type { ReactNode } from 'react'
type Address = XOR<{ mail: string }, { phone: number }>
type Message = XOR<{ text: string }, { template: 'short' | 'long' }> & {
  sender?: object; labels?: readonly string[]; children?: ReactNode; to?: Address; copies?: Address[]
  route?: [Address, string]; onSent?: (at: number) => void; hooks?: { onRetry?: (tries: number) => void }
}
declare function stored<Value>(name: string): Value
declare function fetched<Value>(): Promise<Value>
declare function cached<Value>(make: () => Value): Value`

/** The ways to declare `Send`. */
export const SIGNATURES = {
  plain: 'declare function Send(message: Message): null',
  Explained: 'declare function Send<Given extends object>(message: Explained<Message, Given>): null',
  ExplainedFunction: 'declare const Send: ExplainedFunction<(message: Message) => null>',
}

const GENERIC_SCOPES = [
  '<T extends string>(x: T)',
  '<T extends number>(x: T)',
  "<T extends 'short'>(x: T)",
  '<T extends Address>(x: T)',
  '<T extends Message>(x: T)',
  '<T,>(x: T)',
  '<T extends string>(x: readonly T[])',
  '<T extends string>(x: { mail: Uppercase<T> })',
  '<T extends string | null>(x: NonNullable<T>)',
  '<T extends Record<K, string>, K extends keyof T>(x: T[K])',
]

const SCOPES = [
  ...GENERIC_SCOPES.map((head) => (call: string) => `async function scope${head} { ${call} }`),
  (call: string) => `class Scope { mail = ''; async method(x: this) { ${call} } }`,
]

/** The properties of an argument. */
const FIELDS: Record<string, string>[] = [
  { text: 'x' },
  { template: 'x' },
  { sender: 'x' },
  { text: 'x', template: "'long'" },
  { text: 'x', lables: '[]' },
  ...[
    ['sender', 'x'],
    ['labels', 'x'],
    ['children', 'x'],
    ['to', 'x'],
    ['to', '{ mail: x }'],
    ['to', '{ mail: x, phone: 1 }'],
    ['to', "{ mail: x, name: '' }"],
    ['copies', '[{ phone: 1 }, x]'],
    ['route', '[{ mail: x }, x]'],
    ['labels', 'cached(() => [x])'],
  ].map(([key, value]) => ({ template: "'short'", [key]: value })),
  { text: 'x', to: "stored('to')" },
]

/** The compiler checks a call once without its unannotated callbacks, and then with them. */
const CALLBACKS: Record<string, string>[] = [
  {},
  { onSent: '(at) => at.toFixed()' },
  { hooks: '{ onRetry: (tries) => tries.toFixed() }' },
]

/** A call with these properties, and a JSX element with them. */
export function callsWith(fields: Record<string, string>): string[] {
  const entries = Object.entries(fields)
  return [
    `Send({ ${entries.map(([key, value]) => `${key}: ${value}`).join(', ')} })`,
    `<Send ${entries.map(([key, value]) => `${key}={${value}}`).join(' ')} />`,
  ]
}

const CALLS = [
  ...FIELDS.flatMap((fields) => CALLBACKS.flatMap((callback) => callsWith({ ...fields, ...callback }))),
  'Send(x)',
  'Send({ ...x, labels: [] })',
  '<Send {...x} />',
  '<Send {...x} labels={[]} />',
  '<Send key="k" {...x} labels={[]} />',
  'const known: Message = x; <Send {...known} labels={[]} />',
  '<Send text="">{x}</Send>',
  'Send(cached(() => x))',
  'Send(cached(() => ({ text: x })))',
  "Send(stored('message'))",
  'Send(await fetched())',
]

/** Each is one line. */
export const PROGRAMS: string[] = SCOPES.flatMap((scope) => CALLS.map(scope))
