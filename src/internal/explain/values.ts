// Which keys an argument sets, and which it only pads.
import type { IsPlain, PlainMembers } from '../shapes/plain'
import type { IsRequired, UnsetAt } from '../views/settable'
import type { KnownKeys } from './given-keys'

/** What leaves `Key` not set in `Union`. Where every branch requires it, as with a row's columns, a `null` may. */
export type Padding<Union, Key extends PropertyKey> =
  UnsetAt<Union, Key, IsRequired<Union, Key> extends true ? null : never> | undefined

/** Each `Key` of `Given` that `Branch`, whose keys are `Own`, lacks or has another type for. */
// The compiler works out the `keyof` of an intersection anew at each use, so it is passed in.
type KeysAtOdds<Branch, Own extends keyof Branch, Given, Key extends keyof Given> = Key extends Own
  ? [Given[Key]] extends [Branch[Key]]
    ? never
    : Key
  : Key

/**
 * The keys of `Given` that some branch has, and that do not fit every branch. No other key can be at fault, so of a
 * spread of 300 props only a few are looked at.
 */
export type DisputedKeys<
  Union,
  Given,
  Keys extends keyof Given = KnownKeys<Union, Given> & keyof Given,
> = Union extends unknown ? KeysAtOdds<Union, keyof Union, Given, Keys> : never

/** Each `Key` that `Given` sets, with its value: `['a', 1]`. */
type SetEntries<Union, Given, Key> = Key extends keyof Given
  ? [Given[Key]] extends [Padding<Union, Key>]
    ? never
    : [Key, Exclude<Given[Key], Padding<Union, Key>>]
  : never

/** An object with those keys and values. */
// A mapped type holds on to all that it mentions. With `Union` in it, each verdict would go through the whole union.
type FromEntries<Entries extends [PropertyKey, unknown]> = { [Entry in Entries as Entry[0]]: Entry[1] }

/** The values that `Given` sets at its disputed keys. Padding is left out. */
export type SetValues<Union, Given> = FromEntries<SetEntries<Union, Given, DisputedKeys<Union, Given>>>

/** Whether `Value` may be one of `Allowed`. */
// A wider value may be: `true` is inferred as `boolean` once the compiler has settled on a branch that forbids its key.
export type MayFit<Value, Allowed> = [Extract<Value, Allowed> | Extract<Allowed, Value>] extends [never] ? false : true

/** The members of `Allowed` that are the same kind of container as `Value`: its arrays, or its plain objects. */
export type ContainersLike<Value, Allowed> = Value extends readonly unknown[]
  ? Extract<Allowed, readonly unknown[]>
  : IsPlain<Value> extends true
    ? PlainMembers<Allowed>
    : never
