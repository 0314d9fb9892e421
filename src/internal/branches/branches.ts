// Makes a union exclusive: each plain member forbids the keys that it lacks.

import type { Exactly, Stage } from '../generic/stage'
import type { IsPlain } from '../shapes/plain'
import type { ConcreteBranch } from './concrete'
import type { GenericBranch } from './generic'
import type { IsRegular, RegularBranch } from './regular'

/**
 * The branch of a plain `Member` of `Union`.
 * @nameable
 */
type PlainBranch<Member, Union, Unset> = {
  of: Exactly<[Member, Union, Unset]>
  generic: GenericBranch<Member, Union, Unset>
  known: IsRegular<Union> extends true ? RegularBranch<Member, Union, Unset> : ConcreteBranch<Member, Union, Unset>
}[Stage<Union>]

/**
 * A branch of `Union` for each plain one of `Members`. The others pass through.
 * @nameable
 */
// Generic code sees only the last branch, since a deferred `infer` is `unknown`.
export type Branches<Members, Union, Unset> = Members extends unknown
  ? IsPlain<Members> extends infer Plain
    ? Plain extends false
      ? Members
      : PlainBranch<Members, Union, Unset>
    : never
  : never
