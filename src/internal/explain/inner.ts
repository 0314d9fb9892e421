// Follows an argument down into the parts that do not fit, and puts a complaint in the place of each mistake.
//
// `Use` is `'search'` for a type that only a sentence keeps the argument out of, and `'report'` for one that also has
// the compiler's own errors. `Shared` is `true` where other values have to fit the same type, as an array's elements do.
import type { KeysOfUnion } from '../shapes/keys'
import type { IsPlain, PlainMembers } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { IsUnion } from '../shapes/unions'
import type { Complaint, InnerKeys } from './complaint'
import type { SetValues } from './values'
import type { Matching } from './verdicts'
import type { Shortlist } from './wording'

/** The type for a value of which there is nothing to say. */
type Untold<Union, Given, Use> = Use extends 'search' ? Given : Union

/** The type for each `Given` that does not fit `Union`. An object's own keys come before what lies under them. */
// `object` is what `Given` is when nothing was inferred. Of that and an empty literal, only the latter takes a string.
export type Told<Union, Given, Use, Shared = false> = Given extends readonly unknown[]
  ? ToldElements<Union, Given, Use, Shared>
  : [IsPlain<Given>, keyof Given | (string extends Given ? 'empty' : never)] extends [false, unknown] | [true, never]
    ? Untold<Union, Given, Use>
    : [Complaint<Union, Given, Shared>] extends [infer Said]
      ? [Said] extends [never]
        ? [InnerKeys<PlainMembers<Union>, Given>] extends [never]
          ? Untold<Union, Given, Use>
          : ToldProperties<Union, Given, Use, Shared>
        : Said
      : never

/** `Told`, for a part. */
// Where a dependent's declarations cannot name `Judged`, the compiler prints all that it leads to. It gives up on a long
// type only inside a list such as this tuple, and would otherwise follow the recursion for minutes.
type ToldAgain<Union, Given, Use, Shared> = [Told<Union, Given, Use, Shared>] extends [infer Result] ? Result : never

/** The type for a property or an element, whose own type may be a union. */
// A variable of a wide union may have any number of members that do not fit, and each would be judged by each branch.
type ToldPart<Union, Given, Use, Shared, Misfits = Exclude<Given, Union>> = [Given] extends [Union]
  ? Union
  : true extends Shared | IsUnion<Extract<Given, object>>
    ? Shortlist<Misfits> extends [...unknown[], 'others']
      ? Untold<Union, Given, Use>
      : Union | ToldAgain<Union, Misfits, Use, true>
    : Extract<Given, Union> | ToldAgain<Union, Misfits, Use, false>

/** Each property of `Given`, against the branches that its own keys and values lead to. */
type ToldProperties<
  Union,
  Given,
  Use,
  Shared,
  Plain = PlainMembers<Union>,
  Branches = Matching<Plain, Given, SetValues<Plain, Given>>,
> = [Branches] extends [never]
  ? Untold<Union, Given, Use>
  : {
      [Key in keyof Given]: Key extends KeysOfUnion<Branches>
        ? ToldPart<ValueAt<Branches, Key>, Given[Key], Use, Shared>
        : unknown
    }

/** What the arrays and tuples of `Union` hold at `Index`. */
type ItemAt<Union, Index> = Union extends readonly unknown[] ? Union[Index extends keyof Union ? Index : number] : never

/** The elements of an array, which share one type, or each element of a tuple. */
// - Both are lazy, as a mapped tuple would not be.
// - Of two arrays in a union, the compiler reports on the later. An intersection is later than the user's own array.
type ToldElements<Union, Given extends readonly unknown[], Use, Shared> = [ItemAt<Union, number>] extends [never]
  ? Untold<Union, Given, Use>
  : Given[number][] extends Given
    ? Given extends unknown[]
      ? ToldPart<ItemAt<Union, number>, Given[number], Use, Shared>[] & { length: number }
      : readonly ToldPart<ItemAt<Union, number>, Given[number], Use, Shared>[]
    : {
        [Index in keyof Given as Extract<Index, `${number}`>]: ToldPart<ItemAt<Union, Index>, Given[Index], Use, Shared>
      }
