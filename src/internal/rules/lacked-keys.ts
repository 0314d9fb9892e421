// A rule on a member of a union that lacks some of the rule's keys.
import type { Flatten } from '../shapes/flatten'
import type { NamedKeys } from '../shapes/keys'
import type { Untouched } from '../shapes/properties'
import type { Spellings } from '../shapes/subtraction'
import type { Forbidden, Independent, RuleTable } from './table'

/** Those of `Keys` that `T` has, as it spells them: `Held<{ 1: 1 }, '1' | 'a'>` is `1`. An index signature counts. */
type Held<T, Keys> = Extract<Extract<NamedKeys<T>, Spellings<Keys>> | Exclude<Keys, Spellings<NamedKeys<T>>>, keyof T>

/** The `Row` of a rule on the keys `Own` of `T`, beside its other keys. If the rule is about none of its keys, `T` stays. */
type Obeying<T, About, Own, Row> = [About] extends [never] ? T : Untouched<T, Own> & Row

/** `RequireWith` on the keys `Own`. If a needed key is `Lacked`, none of `Given` can be set. */
type Needing<T, Own extends keyof T, Lacked, Unset, Given, Needed> = Obeying<
  T,
  Extract<Own, Given>,
  Own,
  [Extract<Lacked, Needed>] extends [never]
    ? RuleTable<T, Own, Unset, [Given, Needed]>['with']
    : Independent<T, Extract<Own, Given>, Extract<Own, Needed>, Unset>
>

/**
 * The rule on those of `Keys` that `T` has, with the rest forbidden. `exactlyOne` on `'a' | 'b'` of `{ a?: 1 }` is
 * `{ a: 1; b?: never }`, and of `{ c: 1 }` it is `{ c: 1; a?: never; b?: never }`.
 */
export type OnSomeKeys<
  Name extends string,
  T,
  Keys extends PropertyKey,
  Unset,
  Extra,
  Own extends keyof T = Held<T, Keys>,
  Lacked extends PropertyKey = Exclude<Keys, Spellings<Own>>,
> = Flatten<
  ([Name, Extra] extends ['with', [infer Given, infer Needed]]
    ? Needing<T, Own, Lacked, Unset, Spellings<Given>, Spellings<Needed>>
    : Obeying<T, Own, Own, RuleTable<T, Own, Unset, Extra>[Name]>) &
    Forbidden<Lacked, never, Unset>
>
