// Which keys an argument sets, and which it only pads.
import type { KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { IsRequired, UnsetAt } from '../views/settable'

/** The `Unset` to read `Key` with. Where every branch requires it, as with a row's columns, `null` is all that can pad. */
export type RowUnset<Union, Key extends PropertyKey> = IsRequired<Union, Key> extends true ? null : never

/** What leaves `Key` not set in `Union`. */
type Padding<Union, Key extends PropertyKey> = UnsetAt<Union, Key, RowUnset<Union, Key>> | undefined

/** The values that `Given` sets, by key. Padding, and keys that no branch has, are left out. */
export type SetValues<
  Union,
  Given,
  Keys extends keyof Given = Extract<Extract<NamedKeys<Given>, KeysOfUnion<Union>>, keyof Given>,
> = {
  -readonly [Key in Keys as [Given[Key]] extends [Padding<Union, Key>] ? never : Key]-?: Exclude<
    Given[Key],
    Padding<Union, Key>
  >
}
