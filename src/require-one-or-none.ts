import type { KeySource, RuleKey } from './internal/rules/keys'
import type { Rule } from './internal/rules/rule'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * At most one of `Keys` (by default, of all keys) holds a value. The other keys of `T` are unchanged.
 * `Unset` is what a key that is not set may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Output = RequireOneOrNone<{ json: true; csv: true }>
 *
 * const text: Output = {}
 * const json: Output = { json: true }
 * //@ts-expect-error two formats
 * const both: Output = { json: true, csv: true }
 * ```
 */
export type RequireOneOrNone<
  T,
  Keys extends RuleKey<T> = keyof KeySource<T>,
  Unset extends UndefinedNullOrFalse = never,
> = Rule<'oneOrNone', T, Keys, Unset>
