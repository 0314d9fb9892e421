// A rule on a known `T`, and on `Keys` that are names.

import type { Flatten } from '../shapes/flatten'
import type { NonPlain } from '../shapes/plain'
import type { Cast, Untouched } from '../shapes/properties'
import type { KeysMinus } from '../shapes/subtraction'
import type { OnSomeKeys } from './lacked-keys'
import type { OnPassing } from './passing'
import type { RuleTable } from './table'

/**
 * The rule `Name` on each member of `T`. For a plain one that has all of `Keys`, that is each branch of the table's
 * row, beside the other keys. `exactlyOne` on `'a' | 'b'` of `{ id: 1; a: 1; b: 1 }` is
 * `{ id: 1; a: 1; b?: never } | { id: 1; b: 1; a?: never }`.
 */
// The `infer` gives back `T` without the `& NonPlain` that the compiler adds to it in that branch.
export type OnEach<
  Name extends string,
  T,
  Keys extends Own,
  Unset,
  Extra,
  Own extends keyof T = Cast,
> = T extends NonPlain
  ? T extends infer Member
    ? OnPassing<Member, Keys, RuleTable<T, Keys, Unset, Extra>[Name]>
    : never
  : KeysMinus<Keys, keyof T> extends never
    ? Flatten<Untouched<T, Keys> & RuleTable<T, Keys, Unset, Extra>[Name]>
    : OnSomeKeys<Name, T, Keys, Unset, Extra>
