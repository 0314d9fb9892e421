import type { NonPlain } from './plain'

/** Every key that some plain member of `Union` has. Plain `keyof` gives only the keys that all members share. */
export type KeysOfUnion<Union> = Union extends NonPlain ? never : keyof Union

/** A key that some branch has. `keyof Union` adds none, but lets generic code pass its own `keyof`. */
export type BranchKey<Union> = keyof Union | KeysOfUnion<Union>

/** The keys that every object has. Forbidding one would reject every value. */
// biome-ignore lint/complexity/noBannedTypes: the keys of `Object` itself are meant
export type InheritedKey = keyof Object

/** Fits `{ [Key in Keys]?: unknown }` only if `Keys` is empty, makes an index signature or has an inherited key. */
// In any other case that is a weak (all-optional) type with no key in common, which the compiler rejects.
export type OddKeyProbe = Record<InheritedKey, never>

/** Whether `Keys` holds only names, and no `string` or pattern. */
// An interface, such as `Date`, never fits an index signature. The `object &` turns the weak-type check off.
export type AreNames<Keys extends PropertyKey> = Date extends object & { [Key in Keys]?: unknown } ? true : false

/** The keys of `Shape`'s properties. With an index signature, `keyof` gives `string` in their place. */
export type NamedKeys<Shape> = keyof { [Key in keyof Shape as AreNames<Key> extends true ? Key : never]: unknown }

/** `NamedKeys` of every plain member of `Union`. */
export type NamedKeysOfUnion<Union> = Union extends NonPlain ? never : NamedKeys<Union>

type KeysNotNamed<Key, Names> = Key extends Names
  ? never
  : Key extends number
    ? `${Key}` extends Names
      ? never
      : Key
    : Key

/** `Keys` without `Removed`, by name: `1` and `'1'` are one key, as are an enum member and its value. */
// It pays per key, but yields the known keys of a partly generic `Keys`.
export type KeysExcept<Keys, Removed> = KeysNotNamed<Keys, Removed | `${Removed & (string | number)}`>

/** `Keys` without `Removed`, by identity, at a constant cost. */
// Inference strikes out what the two sides share. Left with nothing, it would infer the whole of `Keys`, so `true` is
// added to be left over, then dropped.
export type KeysMinus<Keys, Removed> = Keys | true extends Removed | infer Rest ? Rest & PropertyKey : never
