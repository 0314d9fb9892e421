// Makes a union exclusive: each plain member forbids the keys that it lacks.
import type { Flatten } from './flatten'
import type { Exactly, Stage } from './generic'
import type { GenericBranch } from './generic-branch'
import type { KeysMinus } from './key-sets'
import type { KeysOfUnion } from './keys'
import type { IsRegular, LackedKeys, UnsharedKeys } from './lacked-keys'
import type { IsPlain } from './plain'
import type { Forbid } from './unset'

/** Forbids the keys that only the rest of `Union` has. */
// With no key anywhere this is `unknown`, so that a lone `object` does not flatten to `{}`.
type ForbidOthers<Member, Union, Unset> =
  KeysOfUnion<Union> extends never ? unknown : Forbid<LackedKeys<Member, Union>, Unset>

/**
 * The branch of a plain `Member`: in `{ a: 1 } | { b: 1 }`, the first becomes `{ a: 1; b?: never }`.
 * @nameable
 */
// The last form is the definition. Where the keys are regular, the first gives the same at half the count.
type PlainBranch<Member, Union, Unset> = {
  of: Exactly<[Member, Union, Unset]>
  generic: GenericBranch<Member, Union, Unset>
  known: IsRegular<Union> extends true
    ? Flatten<Member & Forbid<KeysMinus<UnsharedKeys<Union>, keyof Member>, Unset>>
    : Flatten<Member & ForbidOthers<Member, Union, Unset>>
}[Stage<Union>]

/**
 * A branch of `Union` for each plain one of `Members`. The others pass through.
 * @nameable
 */
// The `infer` shows generic code the last branch alone.
export type Branches<Members, Union, Unset> = Members extends unknown
  ? IsPlain<Members> extends infer Plain
    ? Plain extends false
      ? Members
      : PlainBranch<Members, Union, Unset>
    : never
  : never
