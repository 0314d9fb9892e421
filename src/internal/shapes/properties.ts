// Some of an object's properties, with their modifiers and doc comments.
import type { AreNames } from './keys'
import type { Spellings } from './subtraction'

/** As a type parameter's default, a free cast: with `Keys extends Own, Own extends keyof T = Cast`, any key will do. */
// A mapped type copies modifiers from `T` only if its keys are declared a `keyof T`. `Keys & keyof T` would cost more,
// lose an enum member, and hide the keys of a generic `T`.
// biome-ignore lint/suspicious/noExplicitAny: the cast
export type Cast = any

/** `Pick`, for keys that the compiler cannot tell are `Shape`'s. */
export type PickAny<Shape, Keys extends Own, Own extends keyof Shape = Cast> = Pick<Shape, Keys>

/** `Pick`, with no name in hovers. */
export type Properties<Shape, Keys extends keyof Shape> = { [Key in Keys]: Shape[Key] } & {}

/** `Shape` without `Keys`: `Omitted<{ a: 1; b: 1 }, 'a'>` is `{ b: 1 }`. */
// The second form is the definition, since only an `as` clause sees the properties behind an index signature. It is
// worked out for each object, and the first only once for each set of keys. Whatever an `as` clause mentions is
// instantiated again for each key, so `Spelt` is worked out before.
export type Omitted<Shape, Keys, Spelt = Spellings<Keys>> =
  AreNames<keyof Shape> extends true
    ? Properties<Shape, Exclude<keyof Shape, Spelt>>
    : { [Key in keyof Shape as Key extends Spelt ? never : Key]: Shape[Key] }

/** The properties of `Shape` that a rule on `Keys` leaves alone, or `unknown` if there are none. */
export type Untouched<Shape, Keys> = keyof Shape extends Keys ? unknown : Omitted<Shape, Keys>

/** `Shape` without its optional properties: `RequiredPart<{ a: 1; b?: 1 }>` is `{ a: 1 }`. */
export type RequiredPart<Shape> = {
  [Key in keyof Shape as Record<never, never> extends Pick<Shape, Key> ? never : Key]: Shape[Key]
}

/** What `Key` holds in the members of `Union` that have it. */
export type ValueAt<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never
