// Some of an object's properties, with their modifiers and doc comments.
import type { Flatten } from './flatten'
import type { KeysExcept, Spellings } from './key-sets'
import type { AreNames, NamedKeys } from './keys'
import type { NonPlain } from './plain'

/** As a type parameter's default, a free cast: with `Keys extends Own, Own extends keyof T = Cast`, any key will do. */
// A mapped type copies modifiers from `T` only if its keys are declared a `keyof T`. `Keys & keyof T` would cost more,
// lose an enum member, and hide the keys of a generic `T`.
// biome-ignore lint/suspicious/noExplicitAny: the cast
export type Cast = any

/** `Pick`, for keys that the compiler cannot tell are `Shape`'s. */
export type PickAny<Shape, Keys extends Own, Own extends keyof Shape = Cast> = Pick<Shape, Keys>

/** `Pick`, with no name in hovers. */
type Properties<Shape, Keys extends keyof Shape> = { [Key in Keys]: Shape[Key] } & {}

// In the next two, the first form is worked out once for each set of keys, and the `as` clause once for each object.
// But only the latter sees the properties behind an index signature.

/** `Shape` without `Keys`: `Omitted<{ a: 1; b: 1 }, 'a'>` is `{ b: 1 }`. */
export type Omitted<Shape, Keys> =
  AreNames<keyof Shape> extends true
    ? Properties<Shape, KeysExcept<keyof Shape, Keys>>
    : { [Key in keyof Shape as KeysExcept<Key, Keys>]: Shape[Key] }

/** The properties of `Shape` that a rule on `Keys` leaves alone. */
export type Untouched<Shape, Keys> = keyof Shape extends Keys ? unknown : Omitted<Shape, Keys>

/** Those of `Keys` that `Shape` has. One that only an index signature covers is optional. */
export type Picked<Shape, Keys> =
  AreNames<keyof Shape> extends true
    ? Properties<Shape, Extract<keyof Shape, Spellings<Keys>>>
    : Flatten<
        { [Key in keyof Shape as Extract<Key, Spellings<Keys>>]: Shape[Key] } & {
          [Key in Extract<KeysExcept<Keys, NamedKeys<Shape>>, keyof Shape>]?: Shape[Key]
        }
      >

/** `View` of a plain `Member`. Any other passes through, apart from `any`, which is an object to `Omit` and `Pick`. */
// `IsPlain` would copy a large member once more for its second test, so `unknown` is told by its lack of keys.
export type IfPlain<Member, View> = keyof Member extends never
  ? Member
  : Member extends NonPlain
    ? 0 extends 1 & Member
      ? never
      : Member
    : View

/** What `Key` holds in the members of `Union` that have it. */
export type ValueAt<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never
