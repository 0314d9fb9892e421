// Which keys count on a member that passes through, such as a function with properties.
import type { Collection, NonPlain, SelfNamed } from './plain'
import type { RequiredPart } from './properties'

/** The keys of each `Kind` that `Member` is of. */
type KeysOfKind<Member, Kind> = Kind extends unknown ? (Member extends Kind ? keyof Kind : never) : never

/** The keys of a passing member that its kind does not bring: `AddedKeys<string[] & { a?: 1 }>` is `'a'`. */
// The kinds that are only described have no list of keys. But no built-in has an optional one.
export type AddedKeys<Member> = Exclude<
  keyof Member,
  Member extends Collection | SelfNamed ? keyof RequiredPart<Member> : KeysOfKind<Member, NonPlain | unknown[]>
>

/** An array's indexes, in both spellings. Typed arrays have them too. */
export type Indexes<Member> = Member extends object & ArrayLike<unknown> ? number | `${number}` : never

/** The keys of a passing member that a rule counts: those that were added to it, and its indexes. */
export type OwnKeys<Member> = AddedKeys<Member> | Indexes<Member>
