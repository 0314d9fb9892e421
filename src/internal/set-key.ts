// The branches of a union in which a key is set.
import type { Flatten } from './flatten'
import type { Evidence, IsGeneric, Seal, Stage, Until } from './generic'
import type { IsPlain, OwnKeys } from './plain'
import type { Untouched, ValueAt } from './select'
import type { Present, UndefinedNullOrFalse } from './unset'

/** Whether some of `Type` may lie outside `Bound`. A generic payload of `Branch` may, so there is no wait for it. */
type MayExceed<Branch, Type, Bound> =
  true[] | Until<Branch> extends Evidence<Type extends Bound ? never : 'some'> ? true : false

// Not `Record<Key, unknown>`, which a `Record<string, …>` fits by its type arguments alone.
type IsRequired<Branch, Key extends PropertyKey> = Branch extends { [Name in Key]: unknown } ? true : false

/** Whether `Key` can hold a value in `Branch`. A required `null` or `false` is a value; an optional one is `Unset`. */
export type CanBeSet<Branch, Key extends PropertyKey> = MayExceed<
  Branch,
  ValueAt<Branch, Key>,
  IsRequired<Branch, Key> extends true ? undefined : UndefinedNullOrFalse
>

/** The `Unset` that `Union` was made with, read from the branches that forbid `Key`. */
export type UnsetAt<Union, Key extends PropertyKey> = Union extends unknown
  ? CanBeSet<Union, Key> extends true
    ? never
    : ValueAt<Union, Key>
  : never

type MayBeMissing<Branch, Key extends PropertyKey> =
  IsRequired<Branch, Key> extends true ? MayExceed<Branch, ValueAt<Branch, Key>, NonNullable<unknown> | null> : true

/** The one property `Key` of `Branch`, required and holding a value. */
type SetProperty<Branch, Union, Key extends keyof Branch> = {
  [Name in Key]-?: MayBeMissing<Branch, Name> extends true ? Present<Branch[Name], UnsetAt<Union, Name>> : Branch[Name]
} & {}

/** `Branch` with `Key` set. One that already has it set is left as it is, so a class stays a class. */
type WithKeySet<Branch, Key extends PropertyKey, Value> =
  MayBeMissing<Branch, Key> extends true
    ? IsPlain<Branch> extends true
      ? Flatten<Untouched<Branch, Key> & Value>
      : Branch & Value
    : Branch

declare const kept: unique symbol

/** `Shape`, flattened, or `never` if `Marked` is. */
type Unmarked<Marked, Shape> = { [Key in keyof Marked as Exclude<Key, typeof kept>]: ValueAt<Shape, Key> } & {}

/** `Shape`, flattened, for as long as `Key` can be set in `Branch`. Once it is known that it cannot, `never`. */
// A property's type is worked out anew for each type argument, and `true & false` reduces the whole object to `never`.
type WhileSettable<Shape, Branch, Key extends PropertyKey> = Unmarked<
  Shape & { [kept]: true } & { [kept]: CanBeSet<Branch, Key> },
  Shape
>

/** `WithKeySet` for a generic payload. It is an object type at once, so that an interface can extend it. */
// Only an object literal type fits the index signature. A class or an interface is kept beside the new property.
type WithGenericKeySet<Branch, Key extends PropertyKey, Value> = Branch extends { [key: symbol]: unknown }
  ? WhileSettable<Untouched<Branch, Key> & Value, Branch, Key>
  : Branch & WhileSettable<Value, Branch, Key>

/** `Branch` with one `Key` set, or `never` if it cannot be. */
type IfSettable<
  Branch,
  Union,
  Key extends PropertyKey,
  Value = SetProperty<Branch, Union, Extract<Key, keyof Branch>>,
> =
  CanBeSet<Branch, Key> extends true
    ? IsGeneric<ValueAt<Branch, Key>, Branch> extends true
      ? WithGenericKeySet<Branch, Key, Value>
      : WithKeySet<Branch, Key, Value>
    : never

/**
 * A plain `Branch`, once for each `Key` that can be set in it.
 * @nameable
 */
type BranchWith<Branch, Union, Key extends PropertyKey> = Key extends unknown
  ? { generic: Branch & Seal<Key, never, Key>; known: IfSettable<Branch, Union, Key> }[Stage<Key>]
  : never

/** A member that is no plain object counts only for a key of its own. `unknown` and `any` stay. */
type PassingWith<Member, Union, Key extends PropertyKey> = unknown extends Member
  ? Member
  : Key extends OwnKeys<Member>
    ? IfSettable<Member, Union, Key>
    : never

/**
 * Those of `Members` in which `Key` is set: of `{ a?: 1 } | { a?: never }`, `{ a: 1 }`.
 * @nameable
 */
export type BranchesWith<Members, Union, Key extends PropertyKey> = Members extends unknown
  ? IsPlain<Members> extends infer Plain
    ? Plain extends false
      ? PassingWith<Members, Union, Key>
      : BranchWith<Members, Union, Key>
    : never
  : never
