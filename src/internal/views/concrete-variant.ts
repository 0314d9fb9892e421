// A branch with one of its keys set, where that key's type is known.
import type { Flatten } from '../shapes/flatten'
import type { IsPlain } from '../shapes/plain'
import type { Untouched } from '../shapes/properties'
import type { Present } from '../shapes/unset'
import type { MayBeMissing, UnsetAt } from './settable'

/** The one property `Key` of `Branch`, required and holding a value. */
export type SetProperty<Branch, Union, Key extends keyof Branch, Unset> = {
  [Name in Key]-?: MayBeMissing<Branch, Name, Unset> extends true
    ? Present<Branch[Name], UnsetAt<Union, Name, Unset> | Unset>
    : Branch[Name]
} & {}

/**
 * `Branch` with `Key` set to `Value`, a `SetProperty`. One that has it set already is left as it is, so a class stays a
 * class.
 */
export type WithKeySet<Branch, Key extends PropertyKey, Unset, Value> =
  MayBeMissing<Branch, Key, Unset> extends true
    ? IsPlain<Branch> extends true
      ? Flatten<Untouched<Branch, Key> & Value>
      : Branch & Value
    : Branch
