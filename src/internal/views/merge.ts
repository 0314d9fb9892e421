// Gives the members of a union each other's keys, with their types. This is `MergedUnion` and `Loose`.
import type { Branches } from '../branches/branches'
import type { Castable } from '../generic/assignability'
import type { Exactly, Stage } from '../generic/stage'
import type { Flatten } from '../shapes/flatten'
import type { NamedKeys } from '../shapes/keys'
import type { IsPlain, PlainMembers } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { KeysExcept } from '../shapes/subtraction'

/** The keys of `Shape` and their modifiers, without their types. */
type Outline<Shape> = { [Key in keyof Shape]: unknown }

/** The plain members of `Union`, each with every key, for a mapped type to take modifiers and doc comments from. */
// On a union, a property is optional or readonly if it is so in any member. The property types are left out, since
// merging them would read them at once, which makes a recursive type circular.
type Outlines<Union> = Branches<Outline<PlainMembers<Union>>, Outline<PlainMembers<Union>>, never>

/** `Keys`, which some member lacks and which `Modifiers` therefore has as optional. */
type Lent<Union, Modifiers, Keys extends keyof Modifiers> = { [Key in Keys]: ValueAt<Union, Key> }

/**
 * The properties that `Member` takes from the rest of `Union`. While that is generic, their keys are not known.
 * @nameable
 */
type Borrowed<Member, Union> = Lent<
  PlainMembers<Union>,
  Outlines<Union>,
  Extract<
    { generic: never; known: KeysExcept<NamedKeys<Union>, NamedKeys<Member>> }[Stage<Union>],
    keyof Outlines<Union>
  >
>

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
          generic: Castable<Members, Members>
          known: Flatten<Members & Borrowed<Members, Union>>
        }[Stage<Members>]
    : never
  : never

/**
 * One object with every key of `Union`: `{ a: 1 } | { b: 2 }` becomes `{ a?: 1; b?: 2 }`.
 * @nameable
 */
// The lookup keeps this name while `Union` is generic. The compiler would emit the bare mapped type as a distribution.
type Widened<Union> = {
  [_ in Stage<Union>]: { [Key in keyof Outlines<Union>]: ValueAt<PlainMembers<Union>, Key> } & {}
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
