// Gives the members of a union each other's keys, with their types.
import type { Branches } from './branches'
import type { Flatten } from './flatten'
import type { KeysExcept } from './key-sets'
import type { NamedKeys, NamedKeysOfUnion } from './keys'
import type { IsPlain, PlainMembers } from './plain'
import type { ValueAt } from './select'

type Outline<Shape> = { [Key in keyof Shape]: unknown }

/** The plain members of `Union`, each with every key, for a mapped type to take modifiers and doc comments from. */
// On a union, a property is optional or readonly if it is so in any member. The property types are left out, since
// merging them would read them at once, which makes a recursive type circular.
type Outlines<Union> = Branches<Outline<PlainMembers<Union>>, never>

/** `Keys`, which some member lacks and which `Modifiers` therefore has as optional. */
type Borrowed<Union, Modifiers, Keys extends keyof Modifiers> = { [Key in Keys]: ValueAt<Union, Key> }

type EachMerged<Member, Union, Modifiers> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Flatten<
        Member &
          Borrowed<Union, Modifiers, Extract<KeysExcept<NamedKeysOfUnion<Union>, NamedKeys<Member>>, keyof Modifiers>>
      >
    : Member
  : never

/** Each plain member with the others' keys: in `{ a: 1 } | { b: 2 }`, the first becomes `{ a: 1; b?: 2 }`. */
export type Merged<Union> = EachMerged<Union, PlainMembers<Union>, Outlines<Union>>

/** `Modifiers` comes in a tuple, since a mapped type over a bare parameter would distribute over the union. */
type Widened<Union, Modifiers extends [unknown]> = { [Key in keyof Modifiers[0]]: ValueAt<Union, Key> } & {}

/** The same object for each plain member: `{ a: 1 } | { b: 2 }` becomes `{ a?: 1; b?: 2 }`. */
export type Loosened<Member, Union = Member> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Widened<PlainMembers<Union>, [Outlines<Union>]>
    : Member
  : never
