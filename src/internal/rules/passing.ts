// A rule on a member that is no plain object, and so cannot be flattened.
import type { Indexes, OwnKeys } from '../shapes/own-keys'
import type { PickAny, Untouched } from '../shapes/properties'

/** A callable that does not require `Keys`. If it did, it is rebuilt from its last signature. */
type Releasing<Member, Keys> = Member extends (...args: infer Arguments) => infer Result
  ? Record<never, never> extends PickAny<Member, Keys>
    ? Member
    : ((...args: Arguments) => Result) & Untouched<Member, Keys>
  : Member

/**
 * `Member` obeys a rule on its own keys, such as a callable's `get` or an array's `0`, but not on its kind's, such as
 * `sort`.
 */
export type OnPassing<Member, Keys, Row> = [Keys] extends [keyof Member | Indexes<Member>]
  ? [Extract<Keys, OwnKeys<Member>>] extends [never]
    ? Member
    : Releasing<Member, Keys> & Row
  : Member
