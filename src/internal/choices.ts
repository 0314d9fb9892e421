// Which of its three forms `OneOf` was given: an object, a union or a tuple.
import type { Branches } from './branches'
import type { OnEach, OnNames } from './concrete-rule'
import type { Exactly, IsGeneric, Until } from './generic'
import type { GenericRule, WrittenRule } from './generic-rule'
import type { NonPlain } from './plain'
import type { KeySource, NoNameProbe } from './rule-keys'

// Comparing the members of a union would read their properties, which makes a recursive type circular. So their marks
// are counted: in `Marks<…> extends Mark<never> & infer Several`, inference strikes a lone mark out of the
// intersection, which leaves `Several` unknown.

/** A type of its own for each `_Member`, though all look alike. */
type Mark<_Member> = { mark: true }

/** One mark for each member. */
type Marks<Union> = Union extends unknown ? Mark<Union> : never

/** A tuple lists the members. A callable is a choice of its keys, and anything else passes through. */
type OfPassing<Choices, Unset> = Choices extends readonly [] | readonly [unknown, ...unknown[]]
  ? Branches<Choices[number], Choices[number], Unset>
  : OnNames<'exactlyOne', Choices, keyof KeySource<Choices>, Unset, unknown>

/** An object whose `keyof` is no list of names. `object` stays, since a `T extends object` that is not inferred is that. */
// `{}` has no keys either, but it admits a string.
type OfUnlistedKeys<Choices, Unset> = keyof Choices | (Choices & string) extends never
  ? Choices
  : OnNames<'exactlyOne', Choices, keyof Choices, Unset, unknown>

/** Whether a generic `Choices` is visibly a union, as `T | { url: string }` is and `T` is not. */
// Inference strikes a lone `Choices` out, and leaves a union, still generic, in `Several`. The arrays keep the test
// from being deferred for `Choices`, and `Until` keeps it from answering here.
type IsVisibleUnion<Choices, Unset> = Choices[] | Until<Unset> extends (Choices & infer Several)[]
  ? IsGeneric<Several, Unset>
  : never

/**
 * The forms of `OneOf<Choices, Unset>`.
 * @nameable
 */
export type ChoiceForms<Choices, Unset> = {
  of: Exactly<[Choices, Unset]>
  generic: IsVisibleUnion<Choices, Unset> extends true
    ? Branches<Choices, Choices, Unset>
    : GenericRule<'exactlyOne', Choices, Choices, keyof Choices, Unset, unknown>
  known: Marks<Choices> extends Mark<never> & infer Several
    ? Several extends Mark<never>
      ? Branches<Choices, Choices, Unset>
      : Choices extends NonPlain
        ? OfPassing<Choices, Unset>
        : NoNameProbe extends { [Key in keyof Choices]?: unknown }
          ? OfUnlistedKeys<Choices, Unset>
          : OnEach<'exactlyOne', Choices, keyof Choices, Unset, unknown>
    : never
  written: IsVisibleUnion<Choices, Unset> extends true
    ? Branches<Choices, Choices, Unset>
    : WrittenRule<'exactlyOne', Choices, keyof Choices, Unset, unknown>
}
