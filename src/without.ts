import type { InheritedKey } from './internal/shapes/keys'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * An object in which `Keys` are not set. Use it in a union that you write by hand.
 * `Unset` is what such a key may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Guest = { name: string } & Without<'token'>
 *
 * const guest: Guest = { name: 'Ada' }
 * //@ts-expect-error a guest has no token
 * const member: Guest = { name: 'Ada', token: 't' }
 * ```
 */
export type Without<Keys extends PropertyKey, Unset extends UndefinedNullOrFalse = never> = {
  [Key in Exclude<Keys, InheritedKey>]?: Unset
}
