// One branch of an exclusive union, while some member of that union is generic.
import type { Castable, Stage } from '../generic/stage'
import type { AreNames, InheritedKey, KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { NonPlain } from '../shapes/plain'
import type { RequiredPart } from '../shapes/properties'

/** Where it is read, the constraints of `Union`'s generic members, as far as they bring keys beyond `Known`. */
// A known member has no such key, and drops out at once. A distribution over a generic one is read through its
// constraint.
type Constraints<Union, Known> = Union extends NonPlain
  ? never
  : { known: (keyof Union)[] extends Known[] ? never : Union; generic: never }[Stage<Union>]

/**
 * The keys that a known `Member` lacks, as not set. A generic member of `Union` brings the keys of its constraint.
 * @nameable
 */
// The template literal makes this a renaming, which leaves the contextual types of the branch's own keys alone.
type Readable<Member, Union, Unset> = {
  [Key in NamedKeys<Union> | keyof Constraints<Union, KeysOfUnion<Union> | keyof Member> as AreNames<Key> extends true
    ? `${Exclude<Key, NamedKeys<Member> | InheritedKey> & string}`
    : never]?: Unset
}

/** Assigned, a generic member is itself, or else the required part of its constraint. */
// So it fits wherever a value widened to that part would. Code written for viem's `OneOf` depends on that.
type Assigned<Member> = Member extends unknown
  ? { generic: Member | Castable<Member>; known: RequiredPart<Member> }[Stage<Member>]
  : never

/** A branch as generic code sees it. A generic `Member` is read as its constraint, which is a known one. */
// It is not flattened: each property would be looked up in `Readable` too, whose keys are unknown, and read as `never`.
export type GenericBranch<Member, Union, Unset> = {
  generic: Assigned<Member>
  known: Member & Readable<Member, Union, Unset>
}[Stage<Member>]
