// Whether a key can be set in a branch, and whether it always is.
import type { MayExceed } from '../generic/early'
import type { ValueAt } from '../shapes/properties'
import type { UndefinedNullOrFalse } from '../shapes/unset'

/** Whether `Branch` has `Key`, and not as optional. */
// Not `Record<Key, unknown>`, which a `Record<string, …>` fits by its type arguments alone.
export type IsRequired<Branch, Key extends PropertyKey> = Branch extends { [Name in Key]: unknown } ? true : false

/** Whether `Branch` alone shows that `Key` can hold a value. An optional `null` or `false` may be mere padding. */
type HasValue<Branch, Key extends PropertyKey, Unset> = MayExceed<
  Branch,
  ValueAt<Branch, Key>,
  IsRequired<Branch, Key> extends true ? undefined | Unset : UndefinedNullOrFalse
>

/** For each branch that forbids `Key`, whether it rejects some of `Held` there. */
type Rejects<Branch, Key extends PropertyKey, Held, Unset> = Branch extends unknown
  ? [Key, HasValue<Branch, Key, Unset>] extends [keyof Branch, false]
    ? MayExceed<Branch, Held, ValueAt<Branch, Key> | undefined | Unset>
    : never
  : never

/**
 * Whether `Key` can hold a value in `Branch`. An optional `null` or `false` is one if `Union` has no other value there,
 * and a branch rejects it: `{ cache?: false } | { cache?: never }`.
 */
export type CanBeSet<Branch, Union, Key extends PropertyKey, Unset> =
  HasValue<Branch, Key, Unset> extends true
    ? true
    : MayExceed<Branch, ValueAt<Union, Key>, ValueAt<Branch, Key> | undefined | Unset> extends true
      ? false
      : true extends Rejects<Union, Key, ValueAt<Branch, Key>, Unset>
        ? true
        : false

/** What pads `Key` in `Union`: all that it holds in the branches where it cannot be set. */
export type UnsetAt<Union, Key extends PropertyKey, Unset, Branch = Union> = Branch extends unknown
  ? CanBeSet<Branch, Union, Key, Unset> extends true
    ? never
    : ValueAt<Branch, Key>
  : never

/** Whether `Key` is optional in `Branch`, or may hold `undefined` or `Unset`. */
export type MayBeMissing<Branch, Key extends PropertyKey, Unset> =
  IsRequired<Branch, Key> extends true
    ? MayExceed<Branch, ValueAt<Branch, Key>, NonNullable<unknown> | null> extends true
      ? true
      : MayExceed<Branch, Extract<ValueAt<Branch, Key>, Unset>, never>
    : true
