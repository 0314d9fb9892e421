// Which nested objects are data, and so may be copied with their unions made exclusive.
import type { Flatten } from '../shapes/flatten'
import type { NamedKeys } from '../shapes/keys'
import type { Callable, IsPlain, Primitive } from '../shapes/plain'
import type { RequiredPart } from '../shapes/properties'

/** The required keys of `Shape` that hold a function or are symbols: of `{ run(): void; done?(): void }`, `'run'`. */
// - A symbol key marks a brand, or a framework's own object.
// - `any` and `never` pass for a function, and for a primitive too.
type MethodsAndMarks<Shape> = keyof RequiredPart<{
  [Key in keyof Shape as Key extends symbol
    ? Key
    : [Shape[Key]] extends [Primitive]
      ? never
      : [Shape[Key]] extends [Callable]
        ? Key
        : never]: true
}>

/** Whether `Member` is a plain object with no private member. */
// A copy lacks the private members, and so does not fit.
export type IsCopyable<Member> = IsPlain<Member> extends true ? (Flatten<Member> extends Member ? true : false) : false

/** Whether `Member` is a plain object that requires no function and no symbol key, and has no private member. */
export type IsData<Member> =
  IsPlain<Member> extends true
    ? [MethodsAndMarks<Member>, Flatten<Member>] extends [never, Member]
      ? true
      : false
    : false

/** What an object fits unless it has a key at which `Dictionary` can hold a value. */
type Outside<Dictionary> = {
  [Key in keyof Dictionary]: [Exclude<Dictionary[Key], undefined>] extends [never] ? unknown : never
}

/**
 * Whether `Member` is a dictionary with no named key that could hold a key of another member of `Data`. It stands for
 * any other object, so nothing is forbidden in it. Beside `{ run: 1 }`, a `Record<string, 1>` is one, and a
 * `Record<number, 1>` or a `Record<string, never>` is not.
 */
export type IsCatchAll<Member, Data> =
  NamedKeys<Member> extends never ? (Record<NamedKeys<Data>, true> extends Outside<Member> ? false : true) : false

/** The members of `Union` that are data. */
export type DataMembers<Union> = Union extends unknown ? (IsData<Union> extends true ? Union : never) : never

/** Whether no property of `Shape` can hold an object or an array. Such a one needs no copy, and keeps its name. */
export type IsLeaf<Shape, Values = Shape[keyof Shape]> = unknown extends Values
  ? false
  : [Values] extends [Primitive | Callable]
    ? true
    : false
