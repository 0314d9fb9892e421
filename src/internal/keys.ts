// Which keys a type has.
import type { Stage } from './generic'
import type { NonPlain } from './plain'

/** Every key that some plain member has: `KeysOfUnion<{ a: 1 } | { b: 1 } | Date>` is `'a' | 'b'`. */
export type KeysOfUnion<Union> = Union extends NonPlain ? never : keyof Union

/** A key that some branch has. Nobody can know those of a generic `Union`, so there it is any key. */
export type BranchKey<Union> = keyof Union | { known: KeysOfUnion<Union>; generic: PropertyKey }[Stage<Union>]

/** Whether `Keys` holds only names: true of `'a' | 1`, and false of `string` or a pattern. */
// An interface, such as `Date`, never fits an index signature. The `object &` turns the weak-type check off.
export type AreNames<Keys extends PropertyKey> = Date extends object & { [Key in Keys]?: unknown } ? true : false

/** `KeysOfUnion`, but of properties only: `'a'` for `{ a: 1; [key: string]: 1 }`, where `keyof` gives `string | number`. */
// The `infer` shows generic code the last branch alone. Each time that the compiler compares the `keyof` of a generic
// mapped type with a key, it works through all of its keys.
export type NamedKeys<Union> = Union extends NonPlain
  ? never
  : AreNames<keyof Union> extends infer AllNamed
    ? AllNamed extends false
      ? keyof { [Key in keyof Union as AreNames<Key> extends true ? Key : never]: unknown }
      : keyof Union
    : never

/** The keys that every object has, such as `toString`. Forbidding one would reject every value. */
// Some code bases give `Object` an index signature, and `keyof` would then make every key an inherited one.
// biome-ignore lint/complexity/noBannedTypes: the keys of `Object` itself are meant
export type InheritedKey = NamedKeys<Object>
