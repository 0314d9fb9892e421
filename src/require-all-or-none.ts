import type { KeySource, RuleKey } from './internal/rules/keys'
import type { Rule } from './internal/rules/rule'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * All of `Keys` (by default, all keys) hold a value, or none does. The other keys of `T` are unchanged.
 * `Unset` is what a key that is not set may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Server = RequireAllOrNone<{ host: string; user?: string; password?: string }, 'user' | 'password'>
 *
 * const open: Server = { host: 'db' }
 * const closed: Server = { host: 'db', user: 'app', password: 'secret' }
 * //@ts-expect-error a user needs a password
 * const half: Server = { host: 'db', user: 'app' }
 * ```
 */
export type RequireAllOrNone<
  T,
  Keys extends RuleKey<T> = keyof KeySource<T>,
  Unset extends UndefinedNullOrFalse = never,
> = Rule<'allOrNone', T, Keys, Unset>
