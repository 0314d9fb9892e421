// Which of its three forms `OneOf` was given: an object, a union or a tuple.
import type { Branches } from './branches'
import type { Stage, Until } from './generic'
import type { NonPlain } from './plain'
import type { GenericRule, RuleBranches } from './rule'
import type { KeySource } from './rule-keys'

// Comparing the members of a union would read their properties, which makes a recursive type circular. So their marks
// are counted: in `Marks<…> extends Mark<never> & infer Several`, inference strikes a lone mark out of the
// intersection, which leaves `Several` unknown.

/** A type of its own for each `_Member`, though all look alike. */
type Mark<_Member> = { mark: true }

/** One mark for each member. */
type Marks<Union> = Union extends unknown ? Mark<Union> : never

/** A union or a tuple lists the members. A callable is a choice of its keys, and anything else passes through. */
type OfOthers<Choices, Unset> =
  Marks<Choices> extends Mark<never> & infer Several
    ? Several extends Mark<never>
      ? Branches<Choices, Unset>
      : Choices extends readonly [] | readonly [unknown, ...unknown[]]
        ? Branches<Choices[number], Unset>
        : RuleBranches<'exactlyOne', Choices, keyof KeySource<Choices>, Unset, unknown>
    : never

/** Generic code takes `T` for an object, and `T | { url: string }` for the union that it visibly is. */
// Inference strikes a lone `Choices` out, and leaves a union, still generic, in `Several`. The arrays keep the test
// from waiting for `Choices`, and `Until` keeps it from answering here.
type OfGeneric<Choices, Unset> = Choices[] | Until<Unset> extends (Choices & infer Several)[]
  ? {
      known: GenericRule<'exactlyOne', Choices, keyof Choices, Unset, unknown>
      generic: Branches<Choices, Unset>
    }[Stage<Several>]
  : never

/** The branches of `OneOf<Choices, Unset>`. Only a plain object has a lone mark here. */
export type ChoiceBranches<Choices, Unset> = (
  Choices extends NonPlain
    ? Mark<Choices> | Mark<never>
    : Mark<Choices>
) extends Mark<never> & infer Several
  ? Several extends Mark<never>
    ? OfOthers<Choices, Unset>
    : RuleBranches<'exactlyOne', Choices, keyof Choices, Unset, { generic: OfGeneric<Choices, Unset> }>
  : never
