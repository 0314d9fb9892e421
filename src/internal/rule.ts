// Applies a row of the rule table to any type: a union, a dictionary, a callable or a type parameter.
import type { OnEach, OnNames } from './concrete-rule'
import type { Exactly, Staged } from './generic'
import type { GenericRule, WrittenRule } from './generic-rule'
import type { NoNameProbe } from './rule-keys'

/**
 * A rule's forms. The `known` one is its result. Generic code infers `T` from a value only where `Keys` are generic too.
 * @nameable
 */
type RuleForms<Name extends string, T, Keys extends PropertyKey, Unset, Extra> = {
  of: Exactly<[Name, T, Keys, Unset, Extra]>
  generic: GenericRule<Name, T, T, Keys, Unset, Extra>
  known: NoNameProbe extends { [Key in Keys]?: unknown }
    ? OnNames<Name, T, Keys, Unset, Extra>
    : OnEach<Name, T, Keys, Unset, Extra>
  written: Keys | true extends unknown ? WrittenRule<Name, T, Keys, Unset, Extra> : T & object
}

/** The rule in the table's row `Name`, on `Keys` of `T`. */
export type Rule<Name extends string, T, Keys extends PropertyKey, Unset, Extra = unknown> = Staged<
  T | Keys,
  RuleForms<Name, T, Keys, Unset, Extra>
>
