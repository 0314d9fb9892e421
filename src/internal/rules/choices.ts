// Which of its three forms `OneOf` was given: an object, a union or a tuple.
import type { Branches } from '../branches/branches'
import type { IsVisibleUnion } from '../generic/early'
import type { Exactly } from '../generic/stage'
import type { Flatten } from '../shapes/flatten'
import type { NonPlain } from '../shapes/plain'
import type { IsUnion } from '../shapes/unions'
import type { GenericRule, WrittenRule } from './generic'
import type { KeySource } from './keys'
import type { RuleTable } from './table'
import type { NoNameProbe, OnNames } from './unlisted-keys'

/** A tuple lists the members. A callable is a choice of its keys, and anything else passes through. */
type OfPassing<Choices, Unset> = Choices extends readonly [] | readonly [unknown, ...unknown[]]
  ? Branches<Choices[number], Choices[number], Unset>
  : OnNames<'exactlyOne', Choices, keyof KeySource<Choices>, Unset, unknown>

/**
 * An object whose `keyof` is no list of names. `object` stays, since a `T extends object` that is not inferred is that.
 */
// `{}` has no keys either, but it admits a string.
type OfUnlistedKeys<Choices, Unset> = keyof Choices | (Choices & string) extends never
  ? Choices
  : OnNames<'exactlyOne', Choices, keyof Choices, Unset, unknown>

/**
 * The forms of `OneOf<Choices, Unset>`. The `known` one is its result.
 * @nameable
 */
export type ChoiceForms<Choices, Unset> = {
  of: Exactly<[Choices, Unset]>
  generic: IsVisibleUnion<Choices, Unset> extends true
    ? Branches<Choices, Choices, Unset>
    : GenericRule<'exactlyOne', Choices, Choices, keyof Choices, Unset, unknown>
  known: IsUnion<Choices> extends true
    ? Branches<Choices, Choices, Unset>
    : Choices extends NonPlain
      ? OfPassing<Choices, Unset>
      : NoNameProbe extends { [Key in keyof Choices]?: unknown }
        ? OfUnlistedKeys<Choices, Unset>
        : Flatten<RuleTable<Choices, keyof Choices, Unset, unknown>['exactlyOne']>
  written: IsVisibleUnion<Choices, Unset> extends true
    ? Branches<Choices, Choices, Unset>
    : WrittenRule<'exactlyOne', Choices, keyof Choices, Unset, unknown>
}
