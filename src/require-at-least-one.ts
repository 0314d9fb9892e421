import type { KeySource, RuleKey } from './internal/rules/keys'
import type { Rule } from './internal/rules/rule'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * One or more of `Keys` (by default, of all keys) hold a value. Ruling out all but one narrows to the last.
 * `Unset` is what a key that is not set may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Contact = RequireAtLeastOne<{ email?: string; phone?: string }>
 *
 * const reach = (contact: Contact): string => contact.email ?? contact.phone
 * const both: Contact = { email: 'a@example.com', phone: '555' }
 * //@ts-expect-error no way to reach them
 * const none: Contact = {}
 * ```
 */
export type RequireAtLeastOne<
  T,
  Keys extends RuleKey<T> = keyof KeySource<T>,
  Unset extends UndefinedNullOrFalse = never,
> = Rule<'atLeastOne', T, Keys, Unset>
