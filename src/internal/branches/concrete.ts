// One branch of an exclusive union whose members are all known.
import type { Flatten } from '../shapes/flatten'
import type { InheritedKey, KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { KeysExcept } from '../shapes/subtraction'
import type { Forbid } from '../shapes/unset'

/** The keys that only the rest of `Union` has: in `{ a: 1 } | { b: 1 }`, the first lacks `'b'`. */
export type LackedKeys<Member, Union> = KeysExcept<NamedKeys<Union>, NamedKeys<Member> | InheritedKey>

/** Forbids the keys that only the rest of `Union` has. */
// With no key anywhere this is `unknown`, so that a lone `object` does not flatten to `{}`.
type ForbidOthers<Member, Union, Unset> =
  KeysOfUnion<Union> extends never ? unknown : Forbid<LackedKeys<Member, Union>, Unset>

/** The branch of a plain `Member`: in `{ a: 1 } | { b: 1 }`, the first becomes `{ a: 1; b?: never }`. */
export type ConcreteBranch<Member, Union, Unset> = Flatten<Member & ForbidOthers<Member, Union, Unset>>
