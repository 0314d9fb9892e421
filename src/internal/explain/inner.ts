// Follows an argument down into the parts that do not fit, and puts a complaint in the place of each mistake.
//
// Each `Told…` is a parameter type for a value of the type `Given`, where `Union` is wanted. Two flags are passed down:
// - `Use` is `'search'` for a type that only a sentence keeps the argument out of, and `'report'` for one that also has
//   the compiler's own errors.
// - `HasSiblings` is `true` where other values have to fit the same type, as an array's other elements do.
import type { IsDeferred } from '../generic/early'
import type { KeysOfUnion } from '../shapes/keys'
import type { IsPlain } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { IsUnion } from '../shapes/unions'
import type { Complaint, InnerKeys } from './complaint'
import type { MeantMembers, Respelt } from './meant'
import type { Matching } from './verdicts'
import type { Shortlist } from './wording'

/** The type for a value of which there is nothing to say. */
type Untold<Union, Given, Use> = Use extends 'search' ? Given : Union

/** Whether `Given` is a plain object whose keys are known. */
// `object` is what `Given` is when nothing was inferred. Of that and an empty literal, only the latter takes a string.
type IsJudgeable<Given> = string extends Given ? IsPlain<Given> : [keyof Given] extends [never] ? false : IsPlain<Given>

/** The type for each `Given` that does not fit `Union`. */
export type Told<Union, Given, Use, HasSiblings = false> = Given extends readonly unknown[]
  ? ToldElements<Union, Given, Use, HasSiblings>
  : IsJudgeable<Given> extends true
    ? ToldObject<Union, Respelt<Union, Given>, Use, HasSiblings>
    : Untold<Union, Given, Use>

/** The complaint about an object's own keys. If there is none, its properties are told in turn. */
// The `infer` stops here if a generic value leaves the members open. Working on with them costs the square of the keys.
type ToldObject<Union, Given, Use, HasSiblings> =
  MeantMembers<Union, Given> extends infer Meant
    ? [Complaint<Meant, Given, HasSiblings>] extends [infer Said]
      ? [Said] extends [never]
        ? [InnerKeys<Meant, Given>] extends [never]
          ? Untold<Union, Given, Use>
          : ToldProperties<Union, Given, Use, HasSiblings, Matching<Meant, Given>>
        : Said
      : never
    : never

/** `Told`, for a part. */
// Where a dependent's declarations cannot name `Judged`, the compiler prints all that it leads to. It gives up on a long
// type only inside a list such as this tuple, and would otherwise follow the recursion for minutes.
type ToldAgain<Union, Given, Use, HasSiblings> = [Told<Union, Given, Use, HasSiblings>] extends [infer Result]
  ? Result
  : never

/** Whether there are more than eight `Misfits`. A wide union may have any number, and each would be judged by each branch. */
export type AreTooMany<Misfits> = Shortlist<Misfits> extends [...unknown[], 'others'] ? true : false

/** The type for a property or an element. One whose generic values defer the answer is left to the compiler. */
// A part is told only when the compiler looks at it, so the judge cannot see that it is deferred.
type ToldPart<Union, Given, Use, HasSiblings, Said = ToldMisfits<Union, Given, Use, HasSiblings>> =
  IsDeferred<Said, Union> extends true ? Untold<Union, Given, Use> : Said

/** The type for the members of a part that do not fit, beside that for the others. */
type ToldMisfits<Union, Given, Use, HasSiblings, Misfits = Exclude<Given, Union>> = [Given] extends [Union]
  ? Union
  : true extends HasSiblings | IsUnion<Extract<Given, object>>
    ? AreTooMany<Misfits> extends true
      ? Untold<Union, Given, Use>
      : Union | ToldAgain<Union, Misfits, Use, true>
    : Extract<Given, Union> | ToldAgain<Union, Misfits, Use, false>

/** Each property of `Given`, against the branches `Matched`, which its own keys and values lead to. */
type ToldProperties<Union, Given, Use, HasSiblings, Matched> = [Matched] extends [never]
  ? Untold<Union, Given, Use>
  : {
      [Key in keyof Given]: Key extends KeysOfUnion<Matched>
        ? ToldPart<ValueAt<Matched, Key>, Given[Key], Use, HasSiblings>
        : unknown
    }

/** What the arrays and tuples of `Union` hold where `Given` has `Index`. */
// A tuple's `number` index holds its fixed elements too. So for its rest, those are dropped from both ends.
type ItemAt<Union, Given, Index> = Union extends readonly unknown[]
  ? Index extends keyof Union
    ? Union[Index]
    : ['0', Union] extends [keyof Union, readonly [unknown?, ...infer Tail]]
      ? ItemAt<Tail, Given, Index>
      : [Union, Given] extends [readonly [...infer Front, infer Last], readonly [...infer Earlier, unknown]]
        ? Index extends keyof Earlier
          ? ItemAt<Front, Earlier, Index>
          : Last
        : Union[number]
  : never

/** The elements of an array, which share one type, or each element of a tuple. */
// - Both are lazy, as a mapped tuple would not be.
// - Of two arrays in a union, the compiler reports on the later. An intersection is later than the user's own array.
type ToldElements<Union, Given extends readonly unknown[], Use, HasSiblings> = [ItemAt<Union, Given, number>] extends [
  never,
]
  ? Untold<Union, Given, Use>
  : Given[number][] extends Given
    ? Given extends unknown[]
      ? ToldPart<ItemAt<Union, Given, number>, Given[number], Use, HasSiblings>[] & { length: number }
      : readonly ToldPart<ItemAt<Union, Given, number>, Given[number], Use, HasSiblings>[]
    : {
        [Index in keyof Given as Extract<Index, `${number}`>]: ToldPart<
          ItemAt<Union, Given, Index>,
          Given[Index],
          Use,
          HasSiblings
        >
      }
