// Makes a union exclusive by intersection, which leaves each member as it is.
import type { Without } from '../without'
import type { Stage, Until } from './generic'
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

/**
 * Each plain member beside the keys that it lacks: `{ a: 1 } & Without<'b'>`.
 * @nameable
 */
export type Sides<Union, AllKeys extends PropertyKey = KeysOfUnion<Union>> = OddKeyProbe extends {
  [Key in AllKeys]?: unknown
}
  ? EachOddSide<Union, Union>
  : EachSide<Union, UnsharedKeys<Union>>

/** The known members of a generic `Union`, in a form that a value can fit. */
type KnownSides<Member, Union> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Member & Without<Exclude<KeysOfUnion<Union>, keyof Member>>
    : Member
  : never

/** A generic `Own` in such a form, and `never` for a known one. No value fits a distribution over it. */
type GenericSide<Own, Other> = {
  [_ in Until<Own>]: Own &
    { generic: unknown; known: Forbid<VisiblyMinus<KeysOfUnion<Other>, keyof Own>, never> }[Stage<Other>]
}[Until<Own>]

/**
 * What generic code may assign to `Either<A, B>`.
 * @nameable
 */
export type WrittenSides<A, B> = KnownSides<A | B, A | B> | GenericSide<A, B> | GenericSide<B, A>
