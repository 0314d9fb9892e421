// How one set of keys is taken from another.
import type { Until } from './generic'

type AsNumber<Key> = Key extends `${infer Value extends number}` ? (`${Value}` extends Key ? Value : never) : never

/** Each way to write a key: `Spellings<1>` is `1 | '1'`, and an enum member gains its value. */
export type Spellings<Keys> = Keys | `${Keys & (string | number)}` | AsNumber<Keys & `${number}`>

/** `Keys` without `Removed`, by name: `KeysExcept<1 | 'b', '1'>` is `'b'`. */
// It pays for each key, but yields the known keys of a partly generic `Keys`.
export type KeysExcept<Keys, Removed> = Exclude<Keys, Spellings<Removed>>

/** `Keys` without `Removed`, by identity and at a constant count: `KeysMinus<'a' | 'b', 'a'>` is `'b'`. */
// Inference strikes out the members that two unions share in one step, and infers the rest. Left with nothing, it would
// infer all of `Keys`, so `true` is added to be left over, and dropped afterwards.
export type KeysMinus<Keys, Removed> = Keys | true extends Removed | infer Rest ? Rest & PropertyKey : never

/** `Keys` without those that a generic `Removed` is seen to hold: `VisiblyMinus<'a' | 'b', 'a' | keyof T>` is `'b'`. */
// The arrays let it answer while `Removed` is generic.
export type VisiblyMinus<Keys, Removed> = (Keys | true)[] | Until<Keys> extends (Removed | infer Rest)[]
  ? Rest & PropertyKey
  : never
