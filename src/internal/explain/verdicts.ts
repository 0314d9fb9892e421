// What an argument's keys are to each branch of a union.
import type { RequiredPart, ValueAt } from '../shapes/properties'
import type { CanBeSet } from '../views/settable'
import type { RowUnset } from './values'

/** The keys of `Values` that `Branch` forbids. */
type Refused<Branch, Union, Values, Key = keyof Values> = Key extends keyof Branch
  ? CanBeSet<Branch, Union, Key, RowUnset<Union, Key>> extends true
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

/** The `undefined` or `null` that `Key` may hold in `Given`, if some branch allows it there. */
// If none does, it is an ordinary wrong value, which the compiler reports well.
export type Blanks<Union, Given, Key> = Extract<ValueAt<Given, Key>, Extract<ValueAt<Union, Key>, undefined | null>>

/** The keys of `Values` that may be blank in `Given`, but not in `Branch`. */
type Doubted<Branch, Union, Given, Values, Key = keyof Values> = Key extends keyof Branch
  ? [Blanks<Union, Given, Key>] extends [Branch[Key]]
    ? never
    : Key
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
 * Each branch, as four sets of keys. Given `{ a: 1 }`, the branch `{ b: 1; a?: never }` is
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

/** One member of `Verdicts`. */
export type Verdict = Record<'allows' | 'takes' | 'lacks' | 'doubts', PropertyKey>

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
