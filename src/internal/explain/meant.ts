// What the caller meant: which members of the union, and which of their keys.
import type { KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { PlainMembers } from '../shapes/plain'
import type { KeysMinus, Spellings } from '../shapes/subtraction'

/** The keys of `Given` that some member of `Union` has. */
export type KnownKeys<Union, Given> = Extract<NamedKeys<Given>, KeysOfUnion<Union>>

/** Each `Member` that has all of `Keys`. */
type WithAll<Member, Keys> = Member extends unknown
  ? [Keys] extends [Spellings<keyof Member>]
    ? Member
    : never
  : never

/**
 * The plain members of `Union` that have all the known keys of `Given`, or if none does, all of them. For
 * `{ src: ''; name: '' }` that leaves out a `ReactElement`, which forbids neither key and would seem to take both.
 */
export type MeantMembers<Union, Given, Likely = WithAll<PlainMembers<Union>, KnownKeys<Union, Given>>> = [
  Likely,
] extends [never]
  ? PlainMembers<Union>
  : Likely

/**
 * How `Keys` spell `Key`, or `never`. Among an enum's members `'get'` is `Method.Get`, and among all strings `200` is `'200'`.
 */
type SpellingIn<Keys, Key, Named = Extract<Keys, Spellings<Key>>> = [Named] extends [never]
  ? Extract<Spellings<Key>, Keys>
  : Named

/** `Given` with its keys as `Union` spells them, so that the later steps can compare keys as they are. */
// `Exclude` would take an enum member for its value, and `KeysMinus` does not.
export type Respelt<Union, Given, Keys = KeysOfUnion<Union>> = [
  SpellingIn<Keys, KeysMinus<NamedKeys<Given>, Keys>>,
] extends [never]
  ? Given
  : { [Key in keyof Given as [SpellingIn<Keys, Key>] extends [never] ? Key : SpellingIn<Keys, Key>]: Given[Key] }
