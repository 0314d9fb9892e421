// What generic code may assign to `Either`. No value fits a distribution over a generic member.
import type { VisiblyMinus } from '../generic/early'
import type { Exactly, Stage } from '../generic/stage'
import type { InheritedKey, KeysOfUnion } from '../shapes/keys'
import type { IsPlain } from '../shapes/plain'
import type { Forbid } from '../shapes/unset'

/** Each known `Member` of a generic `Union`, beside the keys that it lacks. */
export type KnownSides<Member, Union> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Member & Forbid<Exclude<KeysOfUnion<Union>, keyof Member | InheritedKey>, never>
    : Member
  : never

/** Forbids the keys of a known `Other` that a generic `Own` is not seen to have. */
type VisiblyLacked<Own, Other> = {
  of: Exactly<Other>
  generic: unknown
  known: Forbid<VisiblyMinus<KeysOfUnion<Other>, keyof Own>, never>
}[Stage<Other>]

/** A generic `Own` beside the keys that it is seen to lack, or `never` for a known one. */
export type GenericSide<Own, Other> = Own &
  { of: Exactly<Own>; generic: VisiblyLacked<Own, Other>; known: never }[Stage<Own>]
