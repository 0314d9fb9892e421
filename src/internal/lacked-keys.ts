// Which keys a member of a union lacks.
import type { KeysExcept, KeysMinus } from './key-sets'
import type { InheritedKey, KeysOfUnion, NamedKeys, NamedKeysOfUnion } from './keys'

/** The keys that only the rest of `Union` has: in `{ a: 1 } | { b: 1 }`, the first lacks `'b'`. */
export type LackedKeys<Member, Union> = KeysExcept<NamedKeysOfUnion<Union>, NamedKeys<Member> | InheritedKey>

// That is the definition, and it pays for each key of each member. Where no key is irregular, `UnsharedKeys` less a
// member's own are the same keys, at half the count or less.

/** The keys that some plain members of `Union` have and others lack. Wide members, such as React props, have few. */
export type UnsharedKeys<Union> = keyof Union extends never
  ? KeysOfUnion<Union>
  : Exclude<KeysOfUnion<Union>, keyof Union | `${keyof Union & string}`>

/** Fits `{ [Key in Keys]?: unknown }` only if `Keys` is empty, makes an index signature or has an inherited key. */
// In any other case that is a weak (all-optional) type with no key in common, which the compiler rejects.
export type OddKeyProbe = Record<InheritedKey, never>

/** `never` if no key is odd, and all of `Unshared` are string literals, which have one spelling only. */
export type IrregularKeys<AllKeys extends PropertyKey, Unshared extends PropertyKey> = OddKeyProbe extends {
  [Key in AllKeys]?: unknown
}
  ? string
  : KeysMinus<Unshared, `${Unshared & string}`>
