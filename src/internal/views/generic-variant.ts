// A branch with one of its keys set, where that key's type is generic, as in `{ data: T }`.
//
// The result has to be an object type at once, so that an interface can extend it. Yet `T` may turn out to be
// `undefined`, and then the branch has to go.
import type { Untouched, ValueAt } from '../shapes/properties'
import type { CanBeSet } from './settable'

declare const kept: unique symbol

/** `Shape`, flattened, for as long as `Key` can be set in `Branch`. Once it is known that it cannot, `never`. */
// A property's type is worked out anew for each type argument, and `true & false` reduces all of `Marked` to `never`.
type WhileSettable<
  Shape,
  Branch,
  Union,
  Key extends PropertyKey,
  Unset,
  Marked = Shape & { [kept]: true } & { [kept]: CanBeSet<Branch, Union, Key, Unset> },
> = { [Name in keyof Marked as Exclude<Name, typeof kept>]: ValueAt<Shape, Name> } & {}

/** `WithKeySet` for a generic payload. */
// Only an object literal type fits the index signature. A class or an interface is kept beside the new property.
export type WithGenericKeySet<Branch, Union, Key extends PropertyKey, Unset, Value> = Branch extends {
  [key: symbol]: unknown
}
  ? WhileSettable<Untouched<Branch, Key> & Value, Branch, Union, Key, Unset>
  : Branch & WhileSettable<Value, Branch, Union, Key, Unset>
