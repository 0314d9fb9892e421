// Applies a row of the rule table to any type: a union, a dictionary, a callable or a type parameter.
import type { Flatten, Named } from './flatten'
import type { Stage, Trace } from './generic'
import type { IsPlain, NonPlain } from './plain'
import type { NamesIn, NoNameProbe } from './rule-keys'
import type { OnPassing } from './rule-on-passing'
import type { RuleTable } from './rule-table'
import type { Cast, Untouched } from './select'

/** With nothing to count, a dictionary stays as it is. So does `T` given no `Keys`, if the rule has a branch. */
type OnNoNames<Name extends string, T, Keys, Extra> =
  IsPlain<T> extends true ? ([Keys | RuleTable<T, never, never, Extra>[Name]] extends [never] ? never : T) : T

/** A rule whose `Keys` are not a list of names. `Names` are the properties that they stand for. */
type OnNames<Name extends string, T, Keys, Unset, Extra, Names = NamesIn<T, Keys>> = [Names] extends [never]
  ? T extends unknown
    ? OnNoNames<Name, T, Keys, Extra>
    : never
  : RuleBranches<Name, T, Names, Unset, Extra>

/** What can be said of any rule's result: it has the other keys, and may have the rest. */
type PartOf<T, Keys extends PropertyKey, Unset> = Omit<T, Keys> & { [Key in keyof T]?: T[Key] | Unset }

/** Assigned, it is a `PartOf` `T`. Read, it is the rule on `T`'s constraint, so that the keys of that narrow. */
// To read a distribution, the compiler puts `T`'s constraint in its place. One with no keys is declined, since an empty
// object would fit every `Partial`. The last branch is never taken, but generic code sees it.
type OnConstraint<Name extends string, T, Keys extends PropertyKey, Unset, Extra> = T extends unknown
  ? keyof T extends never
    ? never
    : { known: RuleBranches<Name, T, Keys, Unset, Extra>; generic: PartOf<T, Keys, Unset> }[Stage<T | Keys>]
  : Trace<T>

/** A rule as generic code sees it. The first part lets a `keyof T` index it. */
export type GenericRule<Name extends string, T, Keys extends PropertyKey, Unset, Extra> = {
  [Key in keyof T]?: unknown
} & OnConstraint<Name, T, Keys, Unset, Extra>

/** A rule whose `T` or `Keys` are generic. `Extra` may bring a form of its own. `any` for `Keys` lands here too. */
type OnGeneric<Name extends string, T, Keys extends PropertyKey, Unset, Extra> = {
  known: OnNames<Name, T, Keys, Unset, Extra>
  generic: Extra extends { generic: infer Form } ? Form : GenericRule<Name, T, Keys, Unset, Extra>
}[Stage<keyof T | Keys>]

/** The branches of the rule `Name` on each member of `T`. */
// The first two tests are `Stage`, written out because every use pays for them. `infer Member` keeps `NonPlain` out of
// `T`, which would otherwise outvote the other places that `T` is inferred from.
// biome-ignore format: it would set the first union out as a list
export type RuleBranches<Name extends string, T, Keys extends Own, Unset, Extra, Own extends keyof T = Cast> =
  keyof T | Keys extends infer Seen
    ? unknown extends Seen
      ? OnGeneric<Name, T, Keys, Unset, Extra>
      : NoNameProbe extends { [Key in Keys]?: unknown }
        ? OnNames<Name, T, Keys, Unset, Extra>
        : T extends NonPlain
          ? T extends infer Member
            ? OnPassing<Member, Keys, RuleTable<T, Keys, Unset, Extra>[Name]>
            : never
          : Flatten<Untouched<T, Keys> & RuleTable<T, Keys, Unset, Extra>[Name]>
    : never

/** The rule in the table's row `Name`, on `Keys` of `T`. */
export type Rule<Name extends string, T, Keys, Unset, Extra = unknown> = Named<
  RuleBranches<Name, T, Keys, Unset, Extra>
>
