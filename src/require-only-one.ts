import type { KeySource, RuleKey } from './internal/rules/keys'
import type { Rule } from './internal/rules/rule'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * Exactly one of `Keys` (by default, of all keys) holds a value. The other keys of `T` are unchanged.
 * `Unset` is what a key that is not chosen may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Link = RequireOnlyOne<{ label: string; id?: number; slug?: string }, 'id' | 'slug'>
 *
 * const byId: Link = { label: 'Home', id: 1 }
 * //@ts-expect-error an id excludes a slug
 * const both: Link = { label: 'Home', id: 1, slug: 'home' }
 * ```
 */
export type RequireOnlyOne<
  T,
  Keys extends RuleKey<T> = keyof KeySource<T>,
  Unset extends UndefinedNullOrFalse = never,
> = Rule<'exactlyOne', T, Keys, Unset>
