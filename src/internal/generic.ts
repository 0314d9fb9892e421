// What a type is while its argument is generic.
//
// Generic code sees a waiting conditional as the union of its branches, so a branch that passes a date through would
// spoil every read. Instead, each type says what generic code should see: `{ known: …; generic: … }[Stage<T>]`.

/** `never`, but generic for as long as `T` is. */
export type Until<T> = T extends unknown ? never : never

/** `'known'`, or to generic code `'generic'`: `Stage<{ data: T }>` is known, and `Stage<T | null>` is generic. */
// While a conditional waits, what it infers counts as `unknown`, so generic code sees the last branch alone. A lookup
// by the result is read and written as its `generic` entry, infers nothing, and is made anew once `T` is known.
export type Stage<T> = Until<T> | true extends infer Seen ? (Seen extends true ? 'known' : 'generic') : never

/** `never`, but a place to infer `T` from, and a reason to allow `value as T`. */
// In an intersection, `T` is inferred at a lower priority than where it stands alone, so this never outvotes `T[]`.
export type Trace<T> = T & Until<T>

/** A generic `Form`, which generic code may cast to its `T` and back. */
// A cast needs only one member of a union to overlap, and `Until` overlaps everything.
export type Castable<Form> = Form | Until<Form>

/** Of a generic `Now`: `'written'` to a check, which takes the branches as they stand, and the rest to a read. */
// A read first puts the constraint in `Now`'s place. Two members make `Directed` a distribution, which gives its result
// the name of the user's alias. `Named` around it would stop the compiler from reading it that way.
type Direction<Now> = Now extends unknown ? { known: 'read' | 'named'; generic: 'written' }[Stage<Now>] : never

type Forms = { known: unknown; generic: unknown; written: unknown }

// A value fits a waiting conditional if it fits the true branch, and the test already holds.
type Directed<Use, T, Entries extends Forms> = Use extends 'written' ? Entries['written'] : Entries[Stage<T>]

/** `Entries[Stage<T>]`, except that generic code may assign to it whatever fits `written`, and infers from that. */
export type Staged<T, Entries extends Forms> = Directed<Direction<Stage<T>>, T, Entries>

/** `true[] extends Evidence<Found>` holds unless `Found` is known to be `never`. It does not wait for a generic one. */
// The compiler simplifies the lookup to `true`, and an array is never generic. The test would answer in a helper's own
// declaration too, so one side must be generic there: pass the evidence in, or add `| Until<…>`.
export type Evidence<Found extends PropertyKey> = { [Key in Found]: true }[Found][]
