// A shortcut for the usual union, whose keys are regular: string literals, none of them inherited.
//
// The definition pays for each key of each member. With regular keys, a member lacks the unshared ones less its own.
import type { Flatten, Named } from '../shapes/flatten'
import type { KeysOfUnion, OddKeyProbe } from '../shapes/keys'
import type { KeysMinus, Spellings } from '../shapes/subtraction'
import type { Forbid } from '../shapes/unset'

/** The keys that some members of `Union` have and others lack. Wide members, such as React props, have few. */
// `Named` hides the keys of a generic member. The `keyof` of two wide generic ones would be a product of their keys.
export type UnsharedKeys<Union> = keyof Named<Union> extends never
  ? KeysOfUnion<Union>
  : Exclude<KeysOfUnion<Union>, Spellings<keyof Named<Union>>>

/** Whether the shortcut applies. A number or an enum member has two spellings, so it is left to the definition. */
export type IsRegular<Union> = OddKeyProbe extends { [Key in KeysOfUnion<Union>]?: unknown }
  ? false
  : KeysMinus<UnsharedKeys<Union>, `${UnsharedKeys<Union> & string}`> extends never
    ? true
    : false

/** `ConcreteBranch`, for a regular `Union`. */
export type RegularBranch<Member, Union, Unset> = Flatten<
  Member & Forbid<KeysMinus<UnsharedKeys<Union>, keyof Member>, Unset>
>
