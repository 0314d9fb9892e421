// What a type is while its argument is generic.
//
// Generic code sees a deferred conditional as the union of its branches, so a branch that passes a date through would
// spoil every read. Instead, each type says what generic code should see: `{ generic: …; known: … }[Stage<T>]`.

/** `never`, but deferred for as long as `T` is generic. */
// The `| true` stops it from distributing, which would cost an instantiation for each member of `T`.
export type Until<T> = T | true extends unknown ? never : never

/**
 * `'known'`, or to generic code `'generic'`: `Stage<{ data: T }>` is known, and `Stage<T | null>` is generic.
 * @nameable
 */
// While a conditional is deferred, what it infers counts as `unknown`, so generic code sees `'generic'` alone. A lookup
// by the result is read and written as its `generic` entry, infers nothing, and is made anew once `T` is known.
export type Stage<T> = Until<T> extends infer Seen ? (unknown extends Seen ? 'generic' : 'known') : never

/** The first entry of a lookup whose `known` entry is costly: `{ of: Exactly<[T, Keys]>; generic: …; known: … }`. */
// The compiler compares two lookups entry by entry, and would work through `known` with generic arguments, at a cost
// that can grow with the square of their keys. This entry fails first, and it then compares the `generic` ones alone.
export type Exactly<Arguments> = (given: Arguments) => Arguments

/** `unknown`, but only a value of the same `Keys`, whose `Branches` fit these, can be assigned to it. */
// Nothing fits a deferred conditional with an `infer`, except a like one, whose branches are then compared.
export type Seal<T, Keys, Branches> = T | Keys extends [Keys, infer _] ? unknown : Branches

/** `never`, but a place to infer `T` from. */
// In an intersection, `T` is inferred at a lower priority than where it stands alone, so a `T[]` beside it wins.
export type Trace<T> = T & Until<T>

/** An object with the keys of `T`, which no generic value fits and every one can be cast to. `null` stays `null`. */
export type Unfillable<T> = { [Key in keyof T]-?: never }

/** A generic `Form`, which generic code may cast to and from `T` and its mapped types. */
// A cast needs only one member of a union to overlap.
export type Castable<Form, T> = Form | (Form & Unfillable<T>)

/**
 * Of a generic `Now`: `'written'` to a check, which takes the branches as they stand, and `Reads` to a read.
 * @nameable
 */
// A read first puts the constraint in `Now`'s place.
type Direction<Now, Reads extends string> = Now extends unknown
  ? { generic: 'written'; known: Reads }[Stage<Now>]
  : never

type Forms = { generic: unknown; known: unknown; written: unknown }

/** `Entries[Stage<T>]`, except that generic code may assign to it whatever fits `written`, and infers from that. */
// A value fits a deferred conditional if it fits the true branch, and the test already holds. The mapped type around it
// keeps the name of the alias, which a deferred conditional would lose when it is instantiated again. A known result
// takes that name only if it is looked up by two keys, so with one for `Reads` it keeps its own.
export type Staged<
  T,
  Entries extends Forms,
  Reads extends string = 'read' | 'named',
  Uses extends string = Direction<Stage<T>, Reads>,
  Read = Entries[Stage<T>],
> = { [Use in Uses]: Use extends 'written' ? Entries['written'] : Read }[Uses]

/** `true[] extends Evidence<Found>` holds unless `Found` is known to be `never`. It is not deferred for a generic one. */
// The compiler simplifies the lookup to `true`, and an array is never generic. The test would answer in a helper's own
// declaration too, so one side must be generic there: add `| Until<…>`.
export type Evidence<Found extends PropertyKey> = { [Key in Found]: true }[Found][]

/** Whether `T` is generic, answered as soon as `Ready` is known. Use it only where the answer is asked anew later. */
export type IsGeneric<T, Ready> = true[] | Until<Ready> extends Evidence<Until<T>> ? true : false
