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

/** The keys of `Shape`'s properties: `'a'` for `{ a: 1; [key: string]: 1 }`, where `keyof` gives `string | number`. */
export type NamedKeys<Shape> = keyof { [Key in keyof Shape as AreNames<Key> extends true ? Key : never]: unknown }

/** `NamedKeys` of every plain member of `Union`. */
export type NamedKeysOfUnion<Union> = Union extends NonPlain ? never : NamedKeys<Union>

/** The keys that every object has, such as `toString`. Forbidding one would reject every value. */
// Some code bases give `Object` an index signature, and `keyof` would then make every key an inherited one.
// biome-ignore lint/complexity/noBannedTypes: the keys of `Object` itself are meant
export type InheritedKey = NamedKeys<Object>
