// Makes a union exclusive by intersection, which leaves each member as it is.

import type { Without } from '../without'
import type { Branches } from './branches'
import type { Exactly, Stage, Staged } from './generic'
import type { KeysExcept, VisiblyMinus } from './key-sets'
import type { KeysOfUnion } from './keys'
import type { LackedKeys, OddKeyProbe, UnsharedKeys } from './lacked-keys'
import type { IsPlain, NonPlain } from './plain'
import type { Forbid } from './unset'

// An empty `Without` would turn the weak-type check off, and let a primitive pass for an all-optional `Member`.
type Side<Member, Lacked extends PropertyKey> = [Lacked] extends [never] ? Member : Member & Without<Lacked>

// Both spellings of a key are among `Unshared`, so only the member's share of those needs spelling out.
type EachSide<Member, Unshared extends PropertyKey> = Member extends NonPlain
  ? Member
  : Side<Member, KeysExcept<Unshared, Unshared & keyof Member>>

type EachOddSide<Member, Union> = Member extends NonPlain ? Member : Side<Member, LackedKeys<Member, Union>>

/** Each plain one of `Members` beside the keys that it lacks: `{ a: 1 } & Without<'b'>`. */
type Sides<Members, Union, AllKeys extends PropertyKey = KeysOfUnion<Union>> = OddKeyProbe extends {
  [Key in AllKeys]?: unknown
}
  ? EachOddSide<Members, Union>
  : EachSide<Members, UnsharedKeys<Union>>

/** The known members of a generic `Union`, in a form that a value can fit. */
type KnownSides<Member, Union> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Member & Without<Exclude<KeysOfUnion<Union>, keyof Member>>
    : Member
  : never

/** Forbids the keys of a known `Other` that a generic `Own` is not seen to have. */
type VisiblyLacked<Own, Other> = {
  of: Exactly<Other>
  generic: unknown
  known: Forbid<VisiblyMinus<KeysOfUnion<Other>, keyof Own>, never>
}[Stage<Other>]

/** A generic `Own` in such a form, and `never` for a known one. No value fits a distribution over it. */
type GenericSide<Own, Other> = Own & { of: Exactly<Own>; generic: VisiblyLacked<Own, Other>; known: never }[Stage<Own>]

/**
 * The members of `Own`, in `Either<Own, Other>`. Each side is a type of its own, so that generic code can narrow to it.
 * @nameable
 */
export type EitherSide<Own, Other> = Staged<
  Own | Other,
  {
    of: Exactly<[Own, Other]>
    generic: Branches<Own, Own | Other, never>
    known: Sides<Own, Own | Other>
    written: KnownSides<Own, Own | Other> | GenericSide<Own, Other>
  }
>
