import type { InheritedKey } from './keys'

/** What may stand for "not set". */
// The error for a wrong `Unset` shows nothing but this name, so the name lists the choices.
export type UndefinedNullOrFalse = undefined | null | false

/**
 * An object in which `Keys` are not set. Use it in a union that you write by hand.
 * `Unset` is what such a key may still hold: `undefined`, `null`, `false` or a union of them.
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

/** `Without`, for keys that are already filtered. A literal `never` costs nothing per key, where `Unset` would. */
export type Forbid<Keys extends PropertyKey, Unset> = Unset[] extends never[]
  ? { [Key in Keys]?: never }
  : { [Key in Keys]?: Unset }
