// Which keys the caller gave.
import type { KeyedBy, KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { IsRequired } from '../views/settable'

/**
 * Each `Key` that the caller wrote. In `[{ a: 1 }, { b: 1 }]` and in `on ? { a: 1 } : { b: 1 }`, the compiler pads the first
 * object with a `b?: undefined`, which is left out. A required `undefined` is the caller's own.
 */
// Without `strictNullChecks` the padding is a `b?: any`, which passes the same test.
type Written<Given, Key> = Key extends keyof Given
  ? [Given[Key]] extends [undefined]
    ? IsRequired<Given, Key> extends true
      ? Key
      : never
    : Key
  : never

/** The keys of `Given` that some member of `Union` has. */
export type KnownKeys<Union, Given> = Written<Given, Extract<NamedKeys<Given>, KeysOfUnion<Union>>>

/** The keys of `Given` that no member has. JSX allows `key`, and any name with a hyphen, on every element. */
export type StrayKeys<Union, Given> = Written<
  Given,
  Exclude<keyof Given, KeysOfUnion<Union> | 'key' | `${string}-${string}`>
>

/** The keys of the index signatures of `Given`: `string` for `{ [name]: 1 }`, where `name` is a string. */
export type ComputedKeys<Given> = keyof KeyedBy<Given, false>
