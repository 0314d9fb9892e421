// What an argument's keys are to each branch of a union.

import type { MayExceed } from '../generic/early'
import type { RequiredPart, ValueAt } from '../shapes/properties'
import type { Padding } from './values'

/** The keys of `Values` that `Branch` forbids: it has nothing but padding there. */
type Refused<Branch, Union, Values, Key = keyof Values> = Key extends keyof Branch
  ? MayExceed<Branch, Branch[Key], Padding<Union, Key>> extends true
    ? never
    : Key
  : never

/** The keys of `Values` whose value cannot be one that `Branch` has there. */
// A wider value may be: `true` is inferred as `boolean` once the compiler has settled on a branch that forbids its key.
type Mismatched<Branch, Values, Key extends keyof Values = keyof Values> = Key extends keyof Branch
  ? [Extract<Values[Key], Branch[Key]> | Extract<Branch[Key], Values[Key]>] extends [never]
    ? Key
    : never
  : never

/** The keys that `Branch` requires and `Given` neither sets nor pads in a way that fits. */
type Lacked<Branch, Given, Values, Key = Exclude<keyof RequiredPart<Branch>, keyof Values>> = Key extends keyof Branch
  ? Given extends { [Name in Key]: Branch[Key] }
    ? never
    : Key
  : never

/** Each key of `Values`, with the `undefined` or `null` that it may hold in `Given` and may not in `Branch`. */
// Only one that another branch allows counts. Any other is an ordinary wrong value, which the compiler reports well.
type Doubted<Branch, Union, Given, Values, Key = keyof Values> = Key extends keyof Branch
  ? Exclude<
      Extract<ValueAt<Given, Key>, Extract<ValueAt<Union, Key>, undefined | null>>,
      Branch[Key]
    > extends infer Blank
    ? Blank extends unknown
      ? [Key, Blank]
      : never
    : never
  : never

/** The keys that `Branch` requires and that no value fits. */
type Unfit<Branch, Key = keyof RequiredPart<Branch>> = Key extends keyof Branch
  ? [Branch[Key]] extends [never]
    ? Key
    : never
  : never

/** The branches that some value fits. A rule on an exclusive union also makes ones that require a forbidden key. */
type Possible<Branch> = Branch extends unknown ? ([Unfit<Branch>] extends [never] ? Branch : never) : never

/**
 * Each branch, as three sets of keys and its doubts. Given `{ a: 1 }`, the branch `{ b: 1; a?: never }` is
 * `{ allows: never; takes: never; lacks: 'b'; doubts: never }`. A branch `{ a: 2 }` allows `a`, but does not take this one.
 */
export type Verdicts<Union, Given, Values, Branch = Possible<Union>> = Branch extends unknown
  ? {
      allows: Exclude<keyof Values, Refused<Branch, Union, Values>>
      takes: Exclude<keyof Values, Refused<Branch, Union, Values> | Mismatched<Branch, Values>>
      lacks: Lacked<Branch, Given, Values>
      doubts: Doubted<Branch, Union, Given, Values>
    }
  : never

/** The sets of keys in one member of `Verdicts`. */
export type Verdict = Record<'allows' | 'takes' | 'lacks', PropertyKey>

/** Those of `All` that have all of `Keys` in their set `Name`. */
export type Having<All extends Verdict, Name extends keyof Verdict, Keys> = All extends unknown
  ? [Keys] extends [All[Name]]
    ? All
    : never
  : never

/** The keys that every one of `All` has in its set `Name`. */
// `keyof` a union gives the keys that its members share.
export type Common<All extends Verdict, Name extends keyof Verdict> = keyof (All extends unknown
  ? Record<All[Name], true>
  : never)
