// What the caller meant: which members of the union, and which of their keys.
import type { KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { PlainMembers } from '../shapes/plain'
import type { KeysMinus, Spellings } from '../shapes/subtraction'
import type { KnownKeys } from './given-keys'
import type { Matching } from './verdicts'

/** Each `Member` that has all of `Keys`. */
type WithAll<Member, Keys> = Member extends unknown
  ? [Keys] extends [Spellings<keyof Member>]
    ? Member
    : never
  : never

/** `Member` with any value at each key. An object fits it if it has the required keys, and at least one key in common. */
type Outline<Member> = { [Key in keyof Member]: unknown }

/** Each `Member` that lacks one of `Keys`, and that `Given` may fit all the same once its callbacks are inferred. */
// `Matching` alone would take any member whose keys are all optional, and costs more.
type FitAnyway<Member, Given, Keys> = Member extends unknown
  ? [WithAll<Member, Keys>, Given] extends [never, Outline<Member>]
    ? Matching<Member, Given>
    : never
  : never

/**
 * The plain members of `Union` that have all the known keys of `Given`, or if none does, all of them. For
 * `{ src: ''; name: '' }` that leaves out a `ReactElement`, which forbids neither key and would seem to take both.
 * A member that `Given` may fit always stays, though it lacks a key.
 */
export type MeantMembers<Union, Given, Likely = WithAll<PlainMembers<Union>, KnownKeys<Union, Given>>> = [
  Likely,
] extends [never]
  ? PlainMembers<Union>
  : Likely | FitAnyway<PlainMembers<Union>, Given, KnownKeys<Union, Given>>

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
