// Applies a row of the rule table to a concrete type.
import type { Flatten } from './flatten'
import type { IsPlain, NonPlain } from './plain'
import type { NamesIn } from './rule-keys'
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
