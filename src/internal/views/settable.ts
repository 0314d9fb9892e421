// Whether a key can be set in a branch, and whether it always is.
import type { Evidence } from '../generic/early'
import type { Until } from '../generic/stage'
import type { ValueAt } from '../shapes/properties'
import type { UndefinedNullOrFalse } from '../shapes/unset'

/** Whether some of `Type` may lie outside `Bound`. It answers early: a generic payload of `Branch` may. */
type MayExceed<Branch, Type, Bound> =
  true[] | Until<Branch> extends Evidence<Type extends Bound ? never : 'some'> ? true : false

/** Whether `Branch` has `Key`, and not as optional. */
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

/** Whether `Key` is optional in `Branch`, or may hold `undefined`. */
export type MayBeMissing<Branch, Key extends PropertyKey> =
  IsRequired<Branch, Key> extends true ? MayExceed<Branch, ValueAt<Branch, Key>, NonNullable<unknown> | null> : true
