// Gives the members of a union each other's keys, with their types. This is `MergedUnion` and `Loose`.
import type { Branches } from '../branches/branches'
import type { LackedKeys } from '../branches/concrete'
import type { Castable, Exactly, Stage } from '../generic/stage'
import type { Flatten, Named } from '../shapes/flatten'
import type { AreNames, KeyedBy, KeysOfUnion } from '../shapes/keys'
import type { IsPlain, PlainMembers } from '../shapes/plain'
import type { PickAny, ValueAt } from '../shapes/properties'

/** The keys of `Shape` and their modifiers, without their types. */
type Outline<Shape> = { [Key in keyof Shape]: unknown }

/** The plain members of `Union`, each with every key, for a mapped type to take modifiers and doc comments from. */
// On a union, a property is optional or readonly if it is so in any member. The property types are left out, since
// merging them would read them at once, which makes a recursive type circular.
type Outlines<Union> = Branches<Outline<PlainMembers<Union>>, Outline<PlainMembers<Union>>, never>

/** The keys that all of `Shapes` have, each with what it holds in `Union`. */
// `Named` keeps the mapped type from distributing over `Shapes`.
type Gathered<Union, Shapes> = { [Key in keyof Named<Shapes>]: ValueAt<PlainMembers<Union>, Key> } & {}

/**
 * The properties that `Member` takes from the rest of `Union`. While that is generic, their keys are not known.
 * @nameable
 */
type Borrowed<Member, Union> = {
  [Key in keyof PickAny<Outlines<Union>, { generic: never; known: LackedKeys<Member, Union> }[Stage<Union>]>]: ValueAt<
    PlainMembers<Union>,
    Key
  >
}

/**
 * Each plain one of `Members` with the others' keys: in `{ a: 1 } | { b: 2 }`, the first becomes `{ a: 1; b?: 2 }`.
 * @nameable
 */
export type Merged<Members, Union> = Members extends unknown
  ? IsPlain<Members> extends infer Plain
    ? Plain extends false
      ? Members
      : {
          of: Exactly<[Members, Union]>
          generic: Members | Castable<Members>
          known: Flatten<Members & Borrowed<Members, Union>>
        }[Stage<Members>]
    : never
  : never

/**
 * One object with every key of `Union`: `{ a: 1 } | { b: 2 }` becomes `{ a?: 1; b?: 2 }`.
 * @nameable
 */
// Beside a pattern key, the `keyof` of a union is a product of its members' keys, which is too large for wide ones
// (TS2590). So there the properties and the index signatures are gathered apart. Not beside a `string` key, which
// absorbs the others: flattened, its `keyof` would gain `number`.
type Widened<Union> = {
  generic: Gathered<Union, Outlines<Union>>
  known: true extends AreNames<KeysOfUnion<Union>> | (string extends KeysOfUnion<Union> ? true : never)
    ? Gathered<Union, Outlines<Union>>
    : Flatten<
        Gathered<Union, Outlines<KeyedBy<PlainMembers<Union>, true>>> &
          Gathered<Union, KeyedBy<PlainMembers<Union>, false>>
      >
}[Stage<Union>]

/**
 * `Widened<Union>` in place of each plain one of `Members`.
 * @nameable
 */
export type Loosened<Members, Union> = Members extends unknown
  ? IsPlain<Members> extends true
    ? Widened<Union>
    : Members
  : never
