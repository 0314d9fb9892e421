// Makes a union exclusive: each plain member forbids the keys that it lacks.
import type { Flatten } from './flatten'
import type { Evidence, Stage } from './generic'
import type { GenericBranch } from './generic-branch'
import type { KeysOfUnion } from './keys'
import type { IrregularKeys, LackedKeys, UnsharedKeys } from './lacked-keys'
import type { IsPlain } from './plain'
import type { Forbid } from './unset'

/** Forbids the keys that only the rest of `Union` has. */
// With no key anywhere this is `unknown`, so that a lone `object` does not flatten to `{}`. The arrays let that test
// answer while `Union` is partly generic.
type ForbidOthers<Member, Union, Unset> = (keyof Member)[] | KeysOfUnion<Union>[] extends never[]
  ? unknown
  : Forbid<LackedKeys<Member, Union>, Unset>

/** The definition of a branch: in `{ a: 1 } | { b: 1 }`, the first becomes `{ a: 1; b?: never }`. */
type Branch<Member, Union, Unset, Others = ForbidOthers<Member, Union, Unset>> = {
  known: Flatten<Member & Others>
  generic: GenericBranch<Member, Union, Others, Unset>
}[Stage<Union>]

// `infer Plain` hides the passing branch from generic code, as in `Stage`. The last form is `Branch` for regular keys,
// with `KeysMinus` written out. It halves the count from 8 ways up.
type EachBranch<Member, Union, Unshared, Irregular, Unset> = Member extends unknown
  ? IsPlain<Member> extends infer Plain
    ? Plain extends false
      ? Member
      : true[] extends Irregular
        ? Branch<Member, Union, Unset>
        : Unshared | true extends keyof Member | infer Rest
          ? Flatten<Member & Forbid<Rest & PropertyKey, Unset>>
          : never
    : never
  : never

/** A `Branch` for each plain member of `Union`. The others pass through. */
export type Branches<Union, Unset> = EachBranch<
  Union,
  Union,
  UnsharedKeys<Union>,
  Evidence<IrregularKeys<KeysOfUnion<Union>, UnsharedKeys<Union>>>,
  Unset
>
