// Which keys an argument sets, and which it only pads.
import type { KeysOfUnion, NamedKeys } from '../shapes/keys'
import type { IsRequired, UnsetAt } from '../views/settable'

/** What leaves `Key` not set in `Union`. Where every branch requires it, as with a row's columns, a `null` may. */
export type Padding<Union, Key extends PropertyKey> =
  UnsetAt<Union, Key, IsRequired<Union, Key> extends true ? null : never> | undefined

/** The values that `Given` sets, by key. Padding, and keys that no branch has, are left out. */
export type SetValues<
  Union,
  Given,
  Keys extends keyof Given = Extract<Extract<NamedKeys<Given>, KeysOfUnion<Union>>, keyof Given>,
> = {
  [Key in Keys as [Given[Key]] extends [Padding<Union, Key>] ? never : Key]-?: Exclude<Given[Key], Padding<Union, Key>>
}
