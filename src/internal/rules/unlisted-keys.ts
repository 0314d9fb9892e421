// A rule whose `Keys` are no list of names: `never`, `string` or a pattern.

import type { AreNames, NamedKeys } from '../shapes/keys'
import type { IsPlain } from '../shapes/plain'
import type { OnEach } from './concrete'
import type { RuleTable } from './table'

/** The properties that `Key` stands for: `NamesIn<{ a: 1; [key: string]: 1 }, string>` is `'a'`. */
export type NamesIn<T, Key> = Key extends PropertyKey
  ? AreNames<Key> extends true
    ? Key
    : Extract<NamedKeys<T>, Key>
  : never

/** With nothing to count, a dictionary stays as it is. So does `T` given no `Keys`, if the rule has a branch. */
type OnNoNames<Name extends string, T, Keys, Extra> = T extends unknown
  ? IsPlain<T> extends true
    ? [Keys | RuleTable<T, never, never, Extra>[Name]] extends [never]
      ? never
      : T
    : T
  : never

/** The rule on `Names`, the properties that `Keys` stand for. */
export type OnNames<Name extends string, T, Keys, Unset, Extra, Names = NamesIn<T, Keys>> = [Names] extends [never]
  ? OnNoNames<Name, T, Keys, Extra>
  : OnEach<Name, T, Names, Unset, Extra>
