import type { Evidence } from './evidence'
import type { Flatten } from './flatten'
import type { InheritedKey, KeysExcept, KeysMinus, KeysOfUnion, NamedKeys, NamedKeysOfUnion, OddKeyProbe } from './keys'
import type { IsPlain } from './plain'
import type { Forbid, UndefinedNullOrFalse, Without } from './without'

/** `never` when `Keys` is one or more ordinary string literals, which can be subtracted by identity. */
type IrregularKeys<Keys extends PropertyKey> = OddKeyProbe extends { [Key in Keys]?: unknown }
  ? string
  : KeysMinus<Keys, `${Keys & string}`>

// With no key anywhere this is `unknown`, so that a lone `object` does not flatten to `{}`. The arrays let that test
// answer while `Union` is partly generic.
/** Forbids the keys that only the rest of `Union` has. */
type ForbidOthers<Member, Union, Unset> = (keyof Member)[] | KeysOfUnion<Union>[] extends never[]
  ? unknown
  : Forbid<KeysExcept<NamedKeysOfUnion<Union>, NamedKeys<Member> | InheritedKey>, Unset>

// The first form is the definition. It serves index signatures, keys that are no string literals, and generic unions.
// The second gives the same result for all others at a constant cost, with `KeysMinus` written out to save the call.
/** Each plain `Member` of `Union`, with the keys that it lacks forbidden. */
type Branches<Member, Union, AllKeys, Irregular, Unset> = Member extends unknown
  ? IsPlain<Member> extends true
    ? true[] extends Irregular
      ? Flatten<Member & ForbidOthers<Member, Union, Unset>>
      : AllKeys | true extends keyof Member | infer Rest
        ? Flatten<Member & Forbid<Rest & PropertyKey, Unset>>
        : never
    : Member
  : never

/**
 * Makes a union exclusive: each member forbids the keys that only other members have, so a value cannot mix them
 * and every key can be read. Members that are not plain objects pass through.
 * `Unset` is what a forbidden key may still hold: `undefined`, `null`, `false` or a union of them.
 *
 * @example
 * ```ts
 * type Source = Exclusive<{ path: string } | { url: string }>
 *
 * const where = (source: Source): string => source.path ?? source.url
 * const disk: Source = { path: '.' }
 * //@ts-expect-error a path excludes a url
 * const both: Source = { path: '.', url: '/' }
 * ```
 */
export type Exclusive<Union, Unset extends UndefinedNullOrFalse = never> = Branches<
  Union,
  Union,
  KeysOfUnion<Union>,
  Evidence<IrregularKeys<KeysOfUnion<Union>>>,
  Unset
>

// An empty `Without` would turn the weak-type check off, and let a primitive pass for an all-optional `Member`.
type Side<Member, Lacked extends PropertyKey> = Lacked[] extends never[] ? Member : Member & Without<Lacked>

// As in `Branches`, the first form is the definition and the second is cheaper.
/** Each plain `Member` of `Union` as it is, beside the keys that it lacks. */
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
