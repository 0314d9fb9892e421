// One branch of an exclusive union whose members are all known.
import type { Flatten } from '../shapes/flatten'
import type { InheritedKey, KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { Spellings } from '../shapes/subtraction'
import type { Forbid } from '../shapes/unset'

/** The keys that only the rest of `Union` has: in `{ a: 1 } | { b: 1 }`, the first lacks `'b'`. */
export type LackedKeys<Member, Union> = Exclude<NamedKeys<Union>, Spellings<NamedKeys<Member> | InheritedKey>>

/** The branch of a plain `Member`: in `{ a: 1 } | { b: 1 }`, the first becomes `{ a: 1; b?: never }`. */
// With no key anywhere it stays as it is, so that a lone `object` does not flatten to `{}`.
export type ConcreteBranch<Member, Union, Unset> =
  KeysOfUnion<Union> extends never ? Member : Flatten<Member & Forbid<LackedKeys<Member, Union>, Unset>>
