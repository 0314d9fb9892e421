// Applies a row of the rule table to any type, known or generic.

import type { Exactly } from '../generic/stage'
import type { Staged } from '../generic/staged'
import type { OddKeyProbe } from '../shapes/keys'
import type { OnEach } from './concrete'
import type { GenericRule, WrittenRule } from './generic'
import type { OnNames } from './unlisted-keys'

/**
 * A rule's forms. The `known` one is its result.
 * @nameable
 */
// `written` is deferred only while `Keys` are generic, as they are by default. Its last branch is never taken: it is
// there for `T` to be inferred from a value, and the `& object` lets any other place to infer from win.
type RuleForms<Name extends string, T, Keys extends PropertyKey, Unset, Extra> = {
  of: Exactly<[Name, T, Keys, Unset, Extra]>
  generic: GenericRule<Name, T, T, Keys, Unset, Extra>
  known: OddKeyProbe extends { [Key in Keys]?: unknown }
    ? OnNames<Name, T, Keys, Unset, Extra>
    : OnEach<Name, T, Keys, Unset, Extra>
  written: Keys | true extends unknown ? WrittenRule<Name, T, Keys, Unset, Extra> : T & object
}

/** The rule in the table's row `Name`, on `Keys` of `T`. */
export type Rule<Name extends string, T, Keys extends PropertyKey, Unset, Extra = unknown> = Staged<
  T | Keys,
  RuleForms<Name, T, Keys, Unset, Extra>
>
