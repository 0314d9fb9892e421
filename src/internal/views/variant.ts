// The branches of a union in which a key is set.

import type { IsGeneric } from '../generic/early'
import type { Seal } from '../generic/seal'
import type { Castable, Exactly, Stage } from '../generic/stage'
import type { OwnKeys } from '../shapes/own-keys'
import type { IsPlain } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { SetProperty, WithKeySet } from './concrete-variant'
import type { WithGenericKeySet } from './generic-variant'
import type { CanBeSet } from './settable'

/** `Branch` with one `Key` set, or `never` if it cannot be. */
type IfSettable<
  Branch,
  Union,
  Key extends PropertyKey,
  Unset,
  Value = SetProperty<Branch, Union, Extract<Key, keyof Branch>, Unset>,
> =
  CanBeSet<Branch, Union, Key, Unset> extends true
    ? IsGeneric<ValueAt<Branch, Key>, Branch> extends true
      ? WithGenericKeySet<Branch, Union, Key, Unset, Value>
      : WithKeySet<Branch, Key, Unset, Value>
    : never

/**
 * A plain `Branch`, once for each `Key` that can be set in it.
 * @nameable
 */
// In the seal, `Unset` is a parameter: the more that counts as not set, the narrower the result.
type BranchWith<Branch, Union, Key extends PropertyKey, Unset = never> = Key extends unknown
  ? {
      generic: Branch & Seal<Key | Unset, never, [Key, (unset: Unset) => void]>
      known: IfSettable<Branch, Union, Key, Unset>
    }[Stage<Key | Unset>]
  : never

/** A member that is no plain object counts only for a key of its own. `unknown` and `any` stay. */
type PassingWith<Member, Union, Key extends PropertyKey, Unset> = unknown extends Member
  ? Member
  : Key extends OwnKeys<Member>
    ? IfSettable<Member, Union, Key, Unset>
    : never

/**
 * Those of `Members` in which `Key` is set: of `{ a?: 1 } | { a?: never }`, `{ a: 1 }`.
 * @nameable
 */
// - The last branch is never taken. Generic code infers through it, and casts through it.
// - `like` makes the compiler compare two variants by their contents too, as in `DistributedPick`.
// - The `& {}` lets generic code spread a variant of an unconstrained `T`.
export type BranchesWith<Members, Union, Key extends PropertyKey, Unset = never> = Members extends unknown
  ? {
      like: Partial<Members>
      of: Exactly<[Members, Union, Key, Unset]>
      generic: Members & {} & Seal<Members, never, [Key, (unset: Unset) => void]>
      known: IsPlain<Members> extends true
        ? BranchWith<Members, Union, Key, Unset>
        : PassingWith<Members, Union, Key, Unset>
    }[Stage<Members>]
  : Castable<Members>
