// What a type is while its argument is generic. "The generic machinery" in docs/contributing.md explains it.
//
// Generic code reads a deferred conditional as the union of its branches, so a branch that passes a date through would
// spoil every read. Instead, each type says what generic code should see, in a stage lookup:
// `{ generic: …; known: … }[Stage<T>]`.

/** `never`, but deferred for as long as `T` is generic. */
// The `| true` stops it from distributing, which would cost an instantiation for each member of `T`.
export type Until<T> = T | true extends unknown ? never : never

/** `never`, but while `T` or `Keys` is generic it overlaps every object type, so that generic code may cast. */
// Beside an object, the compiler simplifies the `Exclude` to `never`. Beside a primitive it takes its constraint, `object`.
// `Until` would overlap primitives too, and a comparison with a literal would neither narrow nor be reported.
export type Castable<T, Keys = never> = T & Exclude<{ generic: object; known: never }[Stage<T | Keys>], unknown>

/** `Castable` for an omit or a pick, of which real code has thousands. With generic `Keys` it overlaps primitives too. */
export type CastableView<T, Keys> = (T & Exclude<T, unknown>) | Until<Keys>

/**
 * `'known'`, or to generic code `'generic'`: `Stage<{ data: T }>` is known, and `Stage<T | null>` is generic.
 * @nameable
 */
// A deferred `infer` is `unknown`, so generic code sees `'generic'` alone. It reads and writes a stage lookup as the
// `generic` entry, and infers nothing from it. Once `T` is known, the lookup is made anew.
export type Stage<T> = Until<T> extends infer Seen ? (unknown extends Seen ? 'generic' : 'known') : never

/**
 * The first entry of a stage lookup whose `known` entry is costly: `{ of: Exactly<[T, Keys]>; generic: …; known: … }`.
 */
// The compiler compares two lookups entry by entry, and would work through `known` with generic arguments, at a cost
// that can grow with the square of their keys. This entry fails first, and it then compares the `generic` ones alone.
export type Exactly<Arguments> = (given: Arguments) => Arguments
