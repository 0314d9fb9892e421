// What each rule says about its keys.
import type { InheritedKey } from '../shapes/keys'
import type { KeysMinus } from '../shapes/subtraction'
import type { Forbid, Present } from '../shapes/unset'

/** `Keys` hold a value. */
type Filled<T, Keys extends keyof T, Unset> = { [Key in Keys]-?: Present<T[Key], Unset> }

/** `Keys` may hold a value. */
type Free<T, Keys extends keyof T, Unset> = { [Key in Keys]?: T[Key] | Unset }

/** `Keys`, apart from `Spared`, may not hold a value. */
export type Forbidden<Keys extends PropertyKey, Spared, Unset> = Forbid<KeysMinus<Keys, Spared | InheritedKey>, Unset>

/** None of `Keys` is set, and `Needed` are free. */
export type Independent<T, Keys extends keyof T, Needed extends keyof T, Unset> = Free<
  T,
  Needed & KeysMinus<Needed, Keys>,
  Unset
> &
  Forbidden<Keys, never, Unset>

/** Either all of `Needed` are set and `Keys` are free, or none of `Keys` is set and `Needed` are free. */
type Dependent<T, Keys extends keyof T, Needed extends keyof T, Unset> =
  (Filled<T, Needed, Unset> & Free<T, Keys & KeysMinus<Keys, Needed>, Unset>) | Independent<T, Keys, Needed, Unset>

/**
 * Each rule's branches, on the named `Keys` of one object `T`. A branch says of each key, once, whether it is filled,
 * free or forbidden. For `'a' | 'b'`, `exactlyOne` is
 * `(Filled<'a'> & Forbidden<'b'>) | (Filled<'b'> & Forbidden<'a'>)`.
 * `Key extends unknown` makes a branch for each key. `Extra` is whatever else a rule's export passes.
 */
// If two parts shared a key, the compiler would read its type at once, which makes a recursive type circular.
export type RuleTable<T, Keys extends keyof T, Unset, Extra, Key extends keyof T = Keys> = {
  exactlyOne: Key extends unknown ? Filled<T, Key, Unset> & Forbidden<Keys, Key, Unset> : never

  // The exactly-one branches admit no further value. They make each key a discriminant, so that it narrows.
  atLeastOne:
    | (Key extends unknown ? Filled<T, Key, Unset> & Free<T, Keys & KeysMinus<Keys, Key>, Unset> : never)
    | RuleTable<T, Keys, Unset, Extra>['exactlyOne']

  // Each branch's own key is free, so that a value that may be missing fits one branch.
  oneOrNone: [Keys] extends [never]
    ? unknown
    : Key extends unknown
      ? Free<T, Key, Unset> & Forbidden<Keys, Key, Unset>
      : never

  allOrNone: Filled<T, Keys, Unset> | Forbidden<Keys, never, Unset>

  with: Extra extends [infer Given, infer Needed]
    ? Dependent<T, Extract<Keys, Given>, Extract<Keys, Needed>, Unset>
    : never

  // Lets a rule's name be any string. Given the list of names, the compiler would work through every row on import.
  [rule: string]: unknown
}
