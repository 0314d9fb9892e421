// Which keys a type has.
import type { NonPlain } from './plain'

/** Every key that some plain member has: `KeysOfUnion<{ a: 1 } | { b: 1 } | Date>` is `'a' | 'b'`. */
export type KeysOfUnion<Union> = Union extends NonPlain ? never : keyof Union

/** Whether `Keys` holds only names: true of `'a' | 1`, and false of `string` or a pattern. */
// Any other key makes an index signature, which an interface such as `Date` never fits. `getTime` gives the two a key
// in common, so that the weak-type check has no say.
export type AreNames<Keys extends PropertyKey> = Date extends { [Key in Keys | 'getTime']?: unknown } ? true : false

/** The properties of `Shape` if `Names` is true, and otherwise its index signatures. Their types are left out. */
export type KeyedBy<Shape, Names> = { [Key in keyof Shape as AreNames<Key> extends Names ? Key : never]: unknown }

/**
 * `KeysOfUnion`, but of properties only: `'a'` for `{ a: 1; [key: string]: 1 }`, where `keyof` gives `string | number`.
 */
// Generic code sees only the last branch (a deferred `infer` is `unknown`). The `keyof` of a generic mapped type must
// stay hidden from it: the compiler works through all of its keys each time that it compares it with one.
export type NamedKeys<Union> = Union extends NonPlain
  ? never
  : AreNames<keyof Union> extends infer AllNamed
    ? AllNamed extends false
      ? keyof KeyedBy<Union, true>
      : keyof Union
    : never

/** The keys that every object has, such as `toString`. Forbidding one would reject every value. */
// Some code bases give `Object` an index signature, and `keyof` would then make every key an inherited one.
// biome-ignore lint/complexity/noBannedTypes: the keys of `Object` itself are meant
export type InheritedKey = NamedKeys<Object>

/** Fits `{ [Key in Keys]?: unknown }` only if `Keys` is empty, makes an index signature or has an inherited key. */
// In any other case the weak-type check rejects it. Without that check it would always fit, and every type would take
// its general form, which is right for any keys.
export type OddKeyProbe = Record<InheritedKey, never>
