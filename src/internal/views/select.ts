// Picking from one branch, or omitting from it.
import type { Flatten } from '../shapes/flatten'
import type { AreNames, NamedKeys } from '../shapes/keys'
import type { IsPlain } from '../shapes/plain'
import type { Properties } from '../shapes/properties'
import type { KeysExcept, Spellings } from '../shapes/subtraction'

/** Those of `Keys` that `Shape` has. One that only an index signature covers is optional. */
// The second form is the definition, and the first a shortcut, as in `Omitted`.
export type Picked<Shape, Keys> =
  AreNames<keyof Shape> extends true
    ? Properties<Shape, Extract<keyof Shape, Spellings<Keys>>>
    : Flatten<
        { [Key in keyof Shape as Extract<Key, Spellings<Keys>>]: Shape[Key] } & {
          [Key in Extract<KeysExcept<Keys, NamedKeys<Shape>>, keyof Shape>]?: Shape[Key]
        }
      >

/**
 * `View` of a `Member` that has keys to select. Any other stays, apart from `any`, which is an object to `Omit` and
 * `Pick`.
 */
export type IfPlain<Member, View> = IsPlain<Member> extends false ? Member : keyof Member extends never ? Member : View
