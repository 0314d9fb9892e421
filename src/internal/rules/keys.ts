// Which keys a rule may name, and which it names by default.
import type { Stage } from '../generic/stage'
import type { KeysOfUnion } from '../shapes/keys'
import type { AddedKeys, Indexes } from '../shapes/own-keys'
import type { Callable, NonPlain } from '../shapes/plain'

/** The properties of the callables, and the indexes of the arrays. `keyof string[]` has `0`, but not `'0'`. */
type PassingKeys<Union> = Union extends Callable
  ? AddedKeys<Union>
  : Union extends { length: infer Length }
    ? number extends Length
      ? Indexes<Union>
      : never
    : never

/** The keys of the plain members or, if they have none, those of the others. */
type KeysOnOffer<Union> = [KeysOfUnion<Union>] extends [never] ? PassingKeys<Union> : KeysOfUnion<Union>

/**
 * Its `keyof` is every key that some plain member has: `keyof KeySource<{ a: 1 } | { b: 1 } | null>` is `'a' | 'b'`.
 * @nameable
 */
// `keyof` a union gives the keys that its members share, so each member is replaced by one that has every key.
export type KeySource<Member, Union = Member> = Member extends NonPlain
  ? Record<KeysOnOffer<Union>, unknown>
  : { generic: Member; known: Record<KeysOfUnion<Union>, unknown> }[Stage<Union>]

/** The keys that a rule on `T` may name. */
export type RuleKey<T> = keyof T | keyof KeySource<T>
