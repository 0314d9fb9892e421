import type { Evidence, Until } from './evidence'
import type { InheritedKey, KeysExcept, KeysOfUnion, NamedKeys, NamedKeysOfUnion, OddKeyProbe } from './keys'
import type { IsPlain } from './plain'
import type { Without } from './without'

// An empty `Without` would turn the weak-type check off, and let a primitive pass for an all-optional `Member`.
type Side<Member, Lacked extends PropertyKey> =
  true[] | Until<Member> extends Evidence<Lacked> ? Member & Without<Lacked> : Member

/** Each plain `Member` of `Union` as it is, beside the keys that it lacks. */
// The first form is the definition. The second is cheaper, and the same where no key is odd.
type Sides<Member, Union, AllKeys extends PropertyKey> = Member extends unknown
  ? IsPlain<Member> extends true
    ? OddKeyProbe extends { [Key in AllKeys]?: unknown }
      ? Side<Member, KeysExcept<NamedKeysOfUnion<Union>, NamedKeys<Member> | InheritedKey>>
      : Side<Member, KeysExcept<AllKeys, keyof Member>>
    : Member
  : never

/**
 * Exactly one of two shapes, each left as it is. Use it in place of `XOR` when a side is a class or should keep
 * its name. It is not a Left/Right monad.
 *
 * @example
 * ```ts
 * class Pool { private idle = 0; size = 1 }
 * type Database = Either<Pool, { dsn: string }>
 *
 * const pool: Database = new Pool()
 * //@ts-expect-error a look-alike is no Pool
 * const fake: Database = { size: 1 }
 * ```
 */
export type Either<A, B> = Sides<A | B, A | B, KeysOfUnion<A | B>>
