// What an argument's keys are to each branch of a union.

import type { MayExceed } from '../generic/early'
import type { NamedKeys } from '../shapes/keys'
import type { ValueAt } from '../shapes/properties'
import type { WithCallbacks } from './inference'
import type { ContainersLike, MayFit, Padding, SetValues } from './values'

/** The keys of `Values` that `Branch` forbids: it has nothing but padding there. */
type Refused<Branch, Union, Values, Key = keyof Values> = Key extends keyof Branch
  ? MayExceed<Branch, Branch[Key], Padding<Union, Key>> extends true
    ? never
    : Key
  : never

/** Whether a branch that has `Own` at a key takes `Value` there. `All` is what any branch has at that key. */
// Beyond a fit, the same kind of container will do if the value fits no branch, since the mistake is then further in.
// It also will while a callback inside is not yet inferred.
type Takes<Value, Own, All> =
  MayFit<Value, Own> extends true
    ? true
    : [ContainersLike<Value, Own>] extends [never]
      ? false
      : [MayFit<Value, All>, Value] extends [true, WithCallbacks<Value>]
        ? false
        : true

/** The keys of `Values` whose value cannot be one that `Branch` has there. */
// In a union that is not exclusive, a branch may lack the key. A value that is wrong for all the others is no reason to
// prefer that one.
type Mismatched<Branch, Union, Values, Key extends keyof Values = keyof Values> = Key extends unknown
  ? Takes<Values[Key], ValueAt<Key extends keyof Branch ? Branch : Union, Key>, ValueAt<Union, Key>> extends true
    ? never
    : Key
  : never

/** The keys that `Branch` requires. */
// The `keyof` of a `RequiredPart` costs several times as much for each key, and is worked out again at each use.
// The test is that of `IsRequired`, written in place: calling it adds a quarter to the count on a wide at-least-one.
type RequiredKeys<Branch, Key = NamedKeys<Branch>> = Key extends PropertyKey
  ? Branch extends { [Name in Key]: unknown }
    ? Key
    : never
  : never

/** The keys that `Branch` requires and `Given` neither sets nor pads in a way that fits. */
type Lacked<Branch, Given, Values, Key = Exclude<RequiredKeys<Branch>, keyof Values>> = Key extends keyof Branch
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
type Unfit<Branch, Key = RequiredKeys<Branch>> = Key extends keyof Branch
  ? [Branch[Key]] extends [never]
    ? Key
    : never
  : never

/** The branches that some value fits. A rule on an exclusive union also makes ones that require a forbidden key. */
type Possible<Branch> = Branch extends unknown ? ([Unfit<Branch>] extends [never] ? Branch : never) : never

/** One branch's verdict. */
// Written in place, it would hold on to the whole union, which the compiler goes through at each use of each verdict.
type VerdictOf<Allowed, Taken, Lacks, Doubts> = { allows: Allowed; takes: Taken; lacks: Lacks; doubts: Doubts }

/**
 * Each branch, as three sets of keys and its doubts. Given `{ a: 1 }`, the branch `{ b: 1; a?: never }` is
 * `{ allows: never; takes: never; lacks: 'b'; doubts: never }`. A branch `{ a: 2 }` allows `a`, but does not take this one.
 */
export type Verdicts<Union, Given, Values, Branch = Possible<Union>> = Branch extends unknown
  ? VerdictOf<
      Exclude<keyof Values, Refused<Branch, Union, Values>>,
      Exclude<keyof Values, Refused<Branch, Union, Values> | Mismatched<Branch, Union, Values>>,
      Lacked<Branch, Given, Values>,
      Doubted<Branch, Union, Given, Values>
    >
  : never

/** The branches that take all that `Given` sets, and lack nothing. */
export type Matching<Union, Given, Values = SetValues<Union, Given>, Branch = Possible<Union>> = Branch extends unknown
  ? [Refused<Branch, Union, Values> | Mismatched<Branch, Union, Values> | Lacked<Branch, Given, Values>] extends [never]
    ? Branch
    : never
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
