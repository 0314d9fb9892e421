// One branch of an exclusive union, while some member of that union is generic.
import type { Stage } from './generic'
import type { AreNames, InheritedKey, KeysOfUnion } from './keys'
import type { NonPlain, RequiredPart } from './plain'

/** Read, it is the constraints of `Union`'s generic members, as far as they bring keys beyond `Known`. */
// A known member has no such key and drops out at once. A generic one waits, and is read as its constraint.
type Constraints<Union, Known> = Union extends NonPlain
  ? never
  : { known: (keyof Union)[] extends Known[] ? never : Union; generic: never }[Stage<Union>]

/** Makes the names among `Keys` readable, as not set. */
// The template literal makes this a renaming, which leaves the contextual types of the branch's own keys alone.
type Readable<Keys extends PropertyKey, Own, Unset> = {
  [Key in Keys as AreNames<Key> extends true ? `${Exclude<Key, Own> & string}` : never]?: Unset
}

/** Assigned, a generic member is itself, or else the required part of its constraint. */
// So it fits wherever a value widened to that part would. Code written for viem's `OneOf` depends on that.
type Assigned<Member, Others> = Member extends unknown
  ? { known: RequiredPart<Member>; generic: Member & Others }[Stage<Member>]
  : never

/** `Member` beside `Others`, which forbids what it lacks. In `XOR<T, { url: 1 }>`, both branches have `T`'s keys. */
// It is not flattened: each property would be looked up in `Others` too, whose keys are unknown, and read as `never`.
export type GenericBranch<Member, Union, Others, Unset> = {
  known: Member &
    Others &
    Readable<keyof Constraints<Union, KeysOfUnion<Union> | keyof Member>, keyof Member | InheritedKey, Unset>
  generic: Assigned<Member, Others>
}[Stage<Member>]
