import type { RuleKey } from './internal/rules/keys'
import type { Rule } from './internal/rules/rule'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * If any of `Keys` is set, all of `Needed` hold a value. `Needed` may stand without `Keys`.
 * `Unset` is what a key that is not set may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Tls = RequireWith<{ passphrase?: string; key?: string }, 'passphrase', 'key'>
 *
 * const plainKey: Tls = { key: 'k' }
 * const lockedKey: Tls = { key: 'k', passphrase: 'p' }
 * //@ts-expect-error a passphrase needs a key
 * const noKey: Tls = { passphrase: 'p' }
 * ```
 */
export type RequireWith<
  T,
  Keys extends RuleKey<T>,
  Needed extends RuleKey<T>,
  Unset extends UndefinedNullOrFalse = never,
> = Rule<'with', T, Keys | Needed, Unset, [Keys, Needed]>
