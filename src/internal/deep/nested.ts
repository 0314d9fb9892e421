// Makes the unions inside a type exclusive, one level at a time.
//
// Each level is made exclusive first, and then its properties lead to the next. The compiler works out a property or an
// array's element only when it is looked at, so a large or recursive type costs no more than that. Every cycle passes
// through a nameable helper. Without a name, a dependent's declarations would spell it out, and end in `any`.
import type { Branches } from '../branches/branches'
import type { Until } from '../generic/stage'
import type { Flatten } from '../shapes/flatten'
import type { IsPlain } from '../shapes/plain'
import type { IsUnion } from '../shapes/unions'
import type { DataMembers, IsCatchAll, IsCopyable, IsData, IsLeaf } from './data'
import type { RulesFor, Unruled } from './rules'

/** In a conditional's test, it makes the compiler compare two containers by what they hold, and not by their `Union`. */
// A narrower argument may give a narrower result, or a mix that fits none. The variance of `Required` is unmeasurable,
// and so becomes that of whatever holds it. As a function's result, it is never worked out for a known `Union`.
type ByContents<Union> = () => Required<Union>

/**
 * Each `Branch` of the top level, `Union`, with the unions inside it made exclusive. Here any plain object is data.
 * @nameable
 */
// Generic code sees only the last branch, since a deferred `infer` is `unknown`.
export type DeepBranches<Branch, Union, Unset, Rules = never> = Branch extends unknown
  ? [ByContents<Union>, IsPlain<Branch>] extends [unknown, infer Plain]
    ? Plain extends false
      ? Elements<Branch, Union, Unset, never, Rules>
      : Flatten<Deep<Branch, Unset, Rules>>
    : never
  : never

/**
 * `Shape`, with the unions under its keys made exclusive.
 * @nameable
 */
type Deep<Shape, Unset, Rules = never> = { [Key in keyof Shape]: Nested<Shape[Key], Unset, never, Rules> }

/**
 * `Union` below the top. `Outer` is the unions whose tuples it stands in, with no key or array between.
 * @nameable
 */
// - The `infer` defers the whole while `Union` is generic, which keeps this name.
// - Each parameter is in the test, so that the compiler measures its variance from the test alone. The branches lead back
//   here, and `Deep`, measured from inside that cycle, would be taken to accept a mix.
type Nested<Union, Unset, Outer = never, Rules = never> = [
  ByContents<DataMembers<Union>>,
  DataMembers<Unruled<Union, Rules>>,
  never,
] extends [unknown, infer Data, [Unset, Outer, Rules]]
  ?
      | NestedMembers<Unruled<Union, Rules>, Union, Data, Unset, Outer, Rules>
      | NestedRules<RulesFor<Union, Rules>, Union, Unset, Outer, Rules>
  : never

/** Each `Member` of `Union`, of which `Data` are the ones that exclude each other. */
type NestedMembers<Member, Union, Data, Unset, Outer, Rules> = Member extends unknown
  ? IsData<Member> extends true
    ? IsLeaf<Member> extends true
      ? DataBranch<Member, Data, Unset>
      : Deep<DataBranch<Member, Data, Unset>, Unset, Rules>
    : Elements<Member, Union, Unset, Outer, Rules>
  : never

/** Each `Branch` of the rules for `Union`. One that requires a function, as a chosen callback, is copied all the same. */
type NestedRules<Branch, Union, Unset, Outer, Rules> = Branch extends unknown
  ? IsCopyable<Branch> extends true
    ? IsLeaf<Branch> extends true
      ? Branch
      : Deep<Branch, Unset, Rules>
    : Elements<Branch, Union, Unset, Outer, Rules>
  : never

/** The branch of one `Member` of `Data`. One that stands alone has nothing to forbid, and keeps its name. */
type DataBranch<Member, Data, Unset> =
  IsUnion<Data> extends true ? (IsCatchAll<Member, Data> extends true ? Member : Branches<Member, Data, Unset>) : Member

/** An array or a tuple of `Union`, with the unions in its elements made exclusive. Anything else stays as it is. */
// - An array is written as `…[]`, which is lazy. A mapped tuple is not, so one that stands inside itself has to stay.
// - An array with keys of its own would be mapped to an object, and on TypeScript 5.0 so would an intersection.
type Elements<Member, Union, Unset, Outer, Rules> = Member extends readonly (infer Item)[]
  ? [Item[], keyof Member] extends [Member, keyof unknown[]]
    ? Member extends unknown[]
      ? NestedItem<Item, Unset, Rules>[]
      : readonly NestedItem<Item, Unset, Rules>[]
    : Member extends Extract<Outer, Member>
      ? Member
      : { [Index in keyof Member]: true } extends readonly unknown[]
        ? { [Index in keyof Member]: Nested<Member[Index], Unset, Outer | Union, Rules> }
        : Member
  : Member

/** An array's element. One that may be an array again, as in a JSON type, may close a cycle, and so needs a name. */
type NestedItem<Item, Unset, Rules> =
  Extract<Item, readonly unknown[]> extends never ? Nested<Item, Unset, never, Rules> : DeepItem<Item, Unset, Rules>

/**
 * An array's element, with the unions in it made exclusive.
 * @nameable
 */
// It is written as a union, since a conditional's result would not keep the name.
type DeepItem<Item, Unset, Rules = never> = Nested<Item, Unset, never, Rules> | Until<Item>
