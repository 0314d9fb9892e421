// Which of its three forms `OneOf` was given: an object, a union or a tuple.

import type { Branches } from '../branches/branches'
import type { IsVisibleUnion } from '../generic/early'
import type { Exactly } from '../generic/stage'
import type { Flatten } from '../shapes/flatten'
import type { OddKeyProbe } from '../shapes/keys'
import type { NonPlain } from '../shapes/plain'
import type { IsUnion } from '../shapes/unions'
import type { GenericRule, WrittenRule } from './generic'
import type { KeySource } from './keys'
import type { RuleTable } from './table'
import type { OnNames } from './unlisted-keys'

/**
 * One type that is no object of ordinary keys. A tuple lists the members, and anything else is a choice of the keys
 * that a rule counts. `object` stays, since a `T extends object` that is not inferred is that.
 */
// `{}` has no keys either, but it admits a string.
type OfOdd<Choices, Unset> = Choices extends readonly [] | readonly [unknown, ...unknown[]]
  ? Branches<Choices[number], Choices[number], Unset>
  : keyof Choices | (Choices & string) extends never
    ? Choices
    : OnNames<'exactlyOne', Choices, keyof KeySource<Choices>, Unset, unknown>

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
      ? OfOdd<Choices, Unset>
      : OddKeyProbe extends { [Key in keyof Choices]?: unknown }
        ? OfOdd<Choices, Unset>
        : Flatten<RuleTable<Choices, keyof Choices, Unset, unknown>['exactlyOne']>
  written: IsVisibleUnion<Choices, Unset> extends true
    ? Branches<Choices, Choices, Unset>
    : WrittenRule<'exactlyOne', Choices, keyof Choices, Unset, unknown>
}
