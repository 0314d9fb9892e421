import type { Exclusive } from './exclusive'
import type { Finished, OneOfAll, OnlyOneCases } from './only-one'
import type { NonPlain } from './plain'
import type { UndefinedNullOrFalse } from './without'

/** A type of its own for each `_Member`, though all look alike. */
type Mark<_Member> = { mark: true }

type Marks<Union> = Union extends unknown ? Mark<Union> : never

/** The members of a tuple. Anything else stands for itself. */
type Unpacked<Choices> = Choices extends readonly [] | readonly [unknown, ...unknown[]] ? Choices[number] : Choices

/** Tells the three forms apart: a union, a tuple and an object. */
// Comparing the members themselves would read their properties, which makes a recursive type circular. So their marks
// are counted: inference strikes a lone mark out of the intersection, which leaves `Several` unknown.
type OneOfCases<Choices, Unset extends UndefinedNullOrFalse> =
  Marks<Choices> extends Mark<never> & infer Several
    ? Several extends Mark<never>
      ? Finished<Exclusive<Choices, Unset>>
      : Choices extends NonPlain
        ? Finished<Exclusive<Unpacked<Choices>, Unset>>
        : OnlyOneCases<Choices, keyof Choices, Unset>
    : never

/**
 * Exactly one key of an object, as in GraphQL's `@oneOf` and protobuf's `oneof`. Given a tuple or a union, exactly
 * one of its members, as `Exclusive`. To choose among some of an object's keys, use `RequireOnlyOne`.
 * `Unset` is what the other keys may still hold: `undefined`, `null`, `false` or a union of them.
 *
 * @example
 * ```ts
 * type Lookup = OneOf<{ id: number; email: string }>
 * type Source = OneOf<[{ path: string }, { url: string }]>
 *
 * const byId: Lookup = { id: 1 }
 * //@ts-expect-error an id excludes an email
 * const both: Lookup = { id: 1, email: 'a@example.com' }
 * ```
 */
export type OneOf<Choices, Unset extends UndefinedNullOrFalse = never> = OneOfAll<Choices, [OneOfCases<Choices, Unset>]>
