// Which keys a member of a union lacks.
import type { Named } from './flatten'
import type { KeysExcept, KeysMinus } from './key-sets'
import type { InheritedKey, KeysOfUnion, NamedKeys } from './keys'

/** The keys that only the rest of `Union` has: in `{ a: 1 } | { b: 1 }`, the first lacks `'b'`. */
export type LackedKeys<Member, Union> = KeysExcept<NamedKeys<Union>, NamedKeys<Member> | InheritedKey>

// That is the definition, and it pays for each key of each member. Where no key is irregular, `UnsharedKeys` less a
// member's own are the same keys, at half the count or less.

/** The keys that some members of `Union` have and others lack. Wide members, such as React props, have few. */
// `Named` hides the keys of a generic member. The `keyof` of two wide generic ones would be a product of their keys.
export type UnsharedKeys<Union> = keyof Named<Union> extends never
  ? KeysOfUnion<Union>
  : KeysExcept<KeysOfUnion<Union>, keyof Named<Union>>

/** Fits `{ [Key in Keys]?: unknown }` only if `Keys` is empty, makes an index signature or has an inherited key. */
// In any other case that is a weak (all-optional) type with no key in common, which the compiler rejects.
export type OddKeyProbe = Record<InheritedKey, never>

/** Whether no key of `Union` is odd, and the unshared ones are string literals, which have one spelling only. */
export type IsRegular<Union> = OddKeyProbe extends { [Key in KeysOfUnion<Union>]?: unknown }
  ? false
  : KeysMinus<UnsharedKeys<Union>, `${UnsharedKeys<Union> & string}`> extends never
    ? true
    : false
