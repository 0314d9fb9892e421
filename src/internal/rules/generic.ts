// A rule, while its `T` or its `Keys` are generic.
import type { Seal } from '../generic/seal'
import type { Castable, Exactly, Stage } from '../generic/stage'
import type { AreNames } from '../shapes/keys'
import type { Cast } from '../shapes/properties'
import type { RuleTable } from './table'
import type { OnNames } from './unlisted-keys'

/** Lets a `keyof T` index a value, and gives what some key of `T` may hold. */
// A named key is `unknown` here, so that it adds nothing to what the rule says of it.
type Indexable<T, Unset> = { [Key in keyof T]?: AreNames<Key> extends true ? unknown : T[keyof T] | Unset }

/** What can be said of any rule's result: it has the other keys of `T`, and may have the rest. */
type PartOf<Name extends string, T, Keys extends Own, Unset, Extra, Own extends keyof T = Cast> = Indexable<T, Unset> &
  Omit<T, Keys> & { [Key in keyof T]?: T[Key] | Unset } & Seal<T, Keys, RuleTable<T, Keys, Unset, Extra>[Name]>

/** The rule on one member of the constraint of `T`. One with no keys says nothing, and would fit every `Partial`. */
type OnConstraint<Name extends string, Member, T, Keys extends PropertyKey, Unset, Extra> = keyof Member extends never
  ? PartOf<Name, T, Keys, Unset, Extra>
  : Indexable<T, Unset> &
      {
        generic: PartOf<Name, Member, Keys, Unset, Extra>
        known: OnNames<Name, Member, Keys, Unset, Extra>
      }[Stage<Keys>]

/** A `PartOf` `T`. Where it is read, it is the rule on the constraint of `T`, so that the keys of that narrow. */
// A distribution is read through its constraint: the compiler puts that in the place of `Members`.
export type GenericRule<
  Name extends string,
  Members,
  T,
  Keys extends PropertyKey,
  Unset,
  Extra,
> = Members extends unknown
  ? {
      of: Exactly<[Name, Members, T, Keys, Unset, Extra]>
      generic: PartOf<Name, Members, Keys, Unset, Extra>
      known: Members extends null | undefined ? Members : OnConstraint<Name, Members, T, Keys, Unset, Extra>
    }[Stage<Members>]
  : never

/** The `null` or `undefined` of `T`. */
// They are deferred, since the compiler takes a bare `T & null` to overlap every literal.
export type Nullish<T, Keys> = T & (T | Keys extends unknown ? null | undefined : never)

/** A generic `T` that has `never` at each key. No such value exists, so it breaks no rule. */
type Vacant<T> = { generic: Record<keyof T, never>; known: never }[Stage<keyof T>]

/**
 * What generic code may assign to a rule: a value that already obeys it, or the `null` or `undefined` of `T`.
 * Nothing is inferred from a stage lookup.
 * @nameable
 */
export type WrittenRule<Name extends string, T, Keys extends PropertyKey, Unset, Extra> = {
  generic: PartOf<Name, T, Keys, Unset, Extra> | Nullish<T, Keys> | Vacant<T> | Castable<T, Keys>
  known: never
}[Stage<T | Keys>]
