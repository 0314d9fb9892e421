import type { KeysMinus } from './keys'
import type { OneOfSome, OnlyOne, OnlyOneCases } from './only-one'
import type { RuleBranch } from './rule-branch'
import type { KeySource, Resolved, RuleKey } from './rule-keys'
import type { UndefinedNullOrFalse } from './without'

/**
 * Exactly one of `Keys` (by default, of all keys) holds a value. The other keys of `T` are unchanged.
 * `Unset` is what a key that is not chosen may still hold: `undefined`, `null`, `false` or a union of them.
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
> = OneOfSome<T, Keys, [OnlyOneCases<T, Keys, Unset>]>

type EachWithAnyOthers<T, Key, Keys, Unset> = Key extends unknown
  ? RuleBranch<T, Keys, Key, KeysMinus<Keys, Key>, Unset>
  : never

/** The exactly-one branches admit no further value. They make each key a discriminant, so that it narrows. */
type AtLeastOne<T, Keys, Unset> = EachWithAnyOthers<T, Keys, Keys, Unset> | OnlyOne<T, Keys, Unset>

/**
 * One or more of `Keys` (by default, of all keys) hold a value. Ruling out all but one narrows to the last.
 * `Unset` is what a key that is not set may still hold: `undefined`, `null`, `false` or a union of them.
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
> = AtLeastOne<T, Resolved<T, Keys>, Unset>

/** Each branch's own key is optional, so that a value that may be missing fits one branch. */
type EachOptional<T, Key, Keys, Unset> = Key extends unknown ? RuleBranch<T, Keys, never, Key, Unset> : never

type OneOrNone<T, Keys, Unset> = EachOptional<T, Keys, Keys, Unset> | ([Keys] extends [never] ? T : never)

/**
 * At most one of `Keys` (by default, of all keys) holds a value. The other keys of `T` are unchanged.
 * `Unset` is what a key that is not set may still hold: `undefined`, `null`, `false` or a union of them.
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
> = OneOrNone<T, Resolved<T, Keys>, Unset>

/**
 * All of `Keys` (by default, all keys) hold a value, or none does. The other keys of `T` are unchanged.
 * `Unset` is what a key that is not set may still hold: `undefined`, `null`, `false` or a union of them.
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
> = RequireWith<T, Keys, Keys, Unset>

/** Either all of `Needed` are set and `Keys` are free, or none of `Keys` is set and `Needed` are free. */
type Dependent<T, Keys, Needed, Unset> =
  | RuleBranch<T, Keys | Needed, Needed, KeysMinus<Keys, Needed>, Unset>
  | RuleBranch<T, Keys | Needed, never, KeysMinus<Needed, Keys>, Unset>

/**
 * If any of `Keys` is set, all of `Needed` hold a value. `Needed` may stand without `Keys`.
 * `Unset` is what a key that is not set may still hold: `undefined`, `null`, `false` or a union of them.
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
> = Dependent<T, Resolved<T, Keys>, Resolved<T, Needed>, Unset>
