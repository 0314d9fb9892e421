// Picking from one branch, or omitting from it.
import type { Flatten } from '../shapes/flatten'
import type { AreNames, NamedKeys } from '../shapes/keys'
import type { NonPlain } from '../shapes/plain'
import type { Properties } from '../shapes/properties'
import type { Spellings } from '../shapes/subtraction'

/** Those of `Keys` that `Shape` has. One that only an index signature covers is optional. */
// The second form is the definition, and the first a shortcut, as in `Omitted`.
export type Picked<Shape, Keys, Spelt = Spellings<Keys>> =
  AreNames<keyof Shape> extends true
    ? Properties<Shape, Extract<keyof Shape, Spelt>>
    : Flatten<
        { [Key in keyof Shape as Key extends Spelt ? Key : never]: Shape[Key] } & {
          [Key in Extract<Exclude<Keys, Spellings<NamedKeys<Shape>>>, keyof Shape>]?: Shape[Key]
        }
      >

/** `View` of a plain `Member`. Any other passes through, apart from `any`, which is an object to `Omit` and `Pick`. */
// `IsPlain` would copy a large member once more for its second test, so here `unknown` is told by its lack of keys.
export type IfPlain<Member, View> = keyof Member extends never
  ? Member
  : Member extends NonPlain
    ? 0 extends 1 & Member
      ? never
      : Member
    : View
