import type { Evidence } from './evidence'
import type { Flatten } from './flatten'
import type { InheritedKey, KeysExcept, KeysMinus, KeysOfUnion, NamedKeys, NamedKeysOfUnion, OddKeyProbe } from './keys'
import type { IsPlain } from './plain'
import type { Forbid, UndefinedNullOrFalse } from './without'

/** The keys that some plain members of `Union` have and others lack. */
// Subtracting by identity takes time for each pair of keys, so wide members, such as React props, first lose the keys
// that they share.
type UnsharedKeys<Union> = keyof Union extends never ? KeysOfUnion<Union> : KeysExcept<KeysOfUnion<Union>, keyof Union>

/** `never` when no key is odd and all of `Unshared` are string literals, which can be subtracted by identity. */
type IrregularKeys<AllKeys extends PropertyKey, Unshared> = OddKeyProbe extends { [Key in AllKeys]?: unknown }
  ? string
  : KeysMinus<Unshared, `${Unshared & string}`>

/** Forbids the keys that only the rest of `Union` has. */
// With no key anywhere this is `unknown`, so that a lone `object` does not flatten to `{}`. The arrays let that test
// answer while `Union` is partly generic.
type ForbidOthers<Member, Union, Unset> = (keyof Member)[] | KeysOfUnion<Union>[] extends never[]
  ? unknown
  : Forbid<KeysExcept<NamedKeysOfUnion<Union>, NamedKeys<Member> | InheritedKey>, Unset>

/** Each plain `Member` of `Union`, with the keys that it lacks forbidden. */
// The first form is the definition. It serves index signatures, keys that are no string literals, and generic unions.
// The second gives the same result for all others at a constant cost, with `KeysMinus` written out to save the call.
type Branches<Member, Union, Unshared, Irregular, Unset> = Member extends unknown
  ? IsPlain<Member> extends true
    ? true[] extends Irregular
      ? Flatten<Member & ForbidOthers<Member, Union, Unset>>
      : Unshared | true extends keyof Member | infer Rest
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
  UnsharedKeys<Union>,
  Evidence<IrregularKeys<KeysOfUnion<Union>, UnsharedKeys<Union>>>,
  Unset
>
