// The branches of a union in which a key is set.

import type { Flatten } from './flatten'
import type { Evidence, Stage, Until } from './generic'
import type { AddedKeys, IsPlain, NonPlain } from './plain'
import type { Filled } from './rule-table'
import type { Untouched, ValueAt } from './select'
import type { UndefinedNullOrFalse } from './unset'

/** Whether some of `Type` may lie outside `Bound`. A generic payload of `Branch` may, so there is no wait for it. */
type MayExceed<Branch, Type, Bound> =
  true[] | Until<Branch> extends Evidence<Type extends Bound ? never : 'some'> ? true : false

// Not `Record<Key, unknown>`, which a `Record<string, …>` fits by its type arguments alone.
type IsRequired<Branch, Key extends PropertyKey> = Branch extends { [Name in Key]: unknown } ? true : false

/** Whether `Key` can hold a value in `Branch`. A required `null` or `false` is a value; an optional one is `Unset`. */
export type CanBeSet<Branch, Key extends PropertyKey> = MayExceed<
  Branch,
  ValueAt<Branch, Key>,
  IsRequired<Branch, Key> extends true ? undefined : UndefinedNullOrFalse
>

/** The `Unset` that `Union` was made with, read from the branches that forbid `Key`. */
export type UnsetAt<Union, Key extends PropertyKey> = Union extends unknown
  ? CanBeSet<Union, Key> extends true
    ? never
    : ValueAt<Union, Key>
  : never

type MayBeMissing<Branch, Key extends PropertyKey> =
  IsRequired<Branch, Key> extends true ? MayExceed<Branch, ValueAt<Branch, Key>, NonNullable<unknown> | null> : true

/** `Branch` with `Key` set. One that already has it set is left as it is, so a class stays a class. */
type WithKeySet<Branch, Key extends PropertyKey, Unset, Value = Filled<Branch, Extract<Key, keyof Branch>, Unset>> =
  CanBeSet<Branch, Key> extends true
    ? MayBeMissing<Branch, Key> extends true
      ? IsPlain<Branch> extends true
        ? Flatten<Untouched<Branch, Key> & Value>
        : Branch & Value
      : Branch
    : never

/** A member that is no plain object counts only for a key of its own. `unknown` stays. */
type EachWithKeySet<Branch, Union, Key extends PropertyKey> = Branch extends NonPlain
  ? Branch extends infer Member
    ? Key extends AddedKeys<Member>
      ? WithKeySet<Member, Key, UnsetAt<Union, Key>>
      : 0 extends 1 & Member
        ? Member
        : never
    : never
  : Key extends unknown
    ? Branch extends object
      ? WithKeySet<Branch, Key, UnsetAt<Union, Key>>
      : Branch
    : never

/**
 * The branches of `Union` in which `Key` is set: of `{ a?: 1 } | { a?: never }`, `{ a: 1 }`.
 * @nameable
 */
// A generic payload is taken to be a value, which it may turn out not to be. So the result stands in a lookup by
// `Stage`: generic code sees through it, and it is made anew once the payload is known.
export type BranchesWith<
  Union,
  Key extends PropertyKey,
  Now extends string = Stage<Union | Key | ValueAt<Union, Key>>,
> = { [_ in Now]: EachWithKeySet<Union, Union, Key> }[Now]
