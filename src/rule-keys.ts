import type { AreNames, KeysOfUnion, NamedKeysOfUnion } from './keys'
import type { NonPlain } from './plain'

/** Each member of a union, for `keyof` to give the keys that its plain members share. */
// A member that passes through is replaced by one that has every key, so that it neither adds one nor takes one away.
export type KeySource<Member, Union = Member> = Member extends NonPlain ? Record<KeysOfUnion<Union>, unknown> : Member

/** The keys that a rule on `T` may name. `keyof T` adds none, but lets generic code pass its own `keyof T`. */
export type RuleKey<T> = keyof T | keyof KeySource<T>

/** The properties of `T` that `Keys` stands for. An index signature turns `keyof T` into `string`, which is no key. */
export type Resolved<T, Keys extends PropertyKey> =
  AreNames<Keys> extends true ? Keys : Extract<NamedKeysOfUnion<T>, Keys>
