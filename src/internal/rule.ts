// Applies a row of the rule table to any type: a union, a dictionary, a callable or a type parameter.
import type { Flatten } from './flatten'
import type { Exactly, Staged } from './generic'
import type { GenericRule, WrittenRule } from './generic-rule'
import type { IsPlain, NonPlain } from './plain'
import type { NamesIn, NoNameProbe } from './rule-keys'
import type { OnPassing } from './rule-on-passing'
import type { RuleTable } from './rule-table'
import type { Cast, Untouched } from './select'

/** With nothing to count, a dictionary stays as it is. So does `T` given no `Keys`, if the rule has a branch. */
type OnNoNames<Name extends string, T, Keys, Extra> = T extends unknown
  ? IsPlain<T> extends true
    ? [Keys | RuleTable<T, never, never, Extra>[Name]] extends [never]
      ? never
      : T
    : T
  : never

/** A rule whose `Keys` may not be a list of names. `Names` are the properties that they stand for. */
export type OnNames<Name extends string, T, Keys, Unset, Extra, Names = NamesIn<T, Keys>> = [Names] extends [never]
  ? OnNoNames<Name, T, Keys, Extra>
  : OnEach<Name, T, Names, Unset, Extra>

/** The branches of the rule `Name` on each member of `T`, for `Keys` that are names. */
export type OnEach<
  Name extends string,
  T,
  Keys extends Own,
  Unset,
  Extra,
  Own extends keyof T = Cast,
> = T extends NonPlain
  ? T extends infer Member
    ? OnPassing<Member, Keys, RuleTable<T, Keys, Unset, Extra>[Name]>
    : never
  : Flatten<Untouched<T, Keys> & RuleTable<T, Keys, Unset, Extra>[Name]>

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
