import type { Flatten } from './flatten'
import type { AreNames, InheritedKey, KeysExcept, KeysMinus } from './keys'
import type { IsPlain } from './plain'
import type { Forbid } from './without'

/** `Value` without `undefined` and `Removed`. */
// Unlike `Exclude`, inference does not wait for a generic `Value`, so a `T` stays assignable. Left with nothing, it
// would infer the whole of `Value`; the second slot then outranks that with `never`. The last `| Removed` makes it wait
// for `Removed`, so that it does not answer in a declaration. A caller must pass something generic there, or `Until`.
export type Present<Value, Removed> = [Value, (nothing: never) => void] extends
  | [Removed | undefined | infer Rest, ((nothing: infer Rest) => void) | object]
  | Removed
  ? Rest
  : never

/** The properties of `Shape` that a rule on `Keys` leaves alone. */
// `Pick` is the cheaper, but cannot see the properties behind an index signature.
export type Untouched<Shape, Keys> = keyof Shape extends Keys
  ? unknown
  : AreNames<keyof Shape> extends true
    ? Pick<Shape, KeysExcept<keyof Shape, Keys>>
    : { [Key in keyof Shape as KeysExcept<Key, Keys>]: Shape[Key] }

// `Keys extends keyof Shape` is what carries `readonly`, doc comments and go-to-definition over from `Shape`.

type Filled<Shape, Keys extends keyof Shape, Unset> = { [Key in Keys]-?: Present<Shape[Key], Unset> }

type Optional<Shape, Keys extends keyof Shape, Unset> = { [Key in Keys]?: Shape[Key] | Unset }

/** One branch of a rule on `Keys`, for each member of `Shape`: `Chosen` hold a value, `Free` may, the rest may not. */
// The parts share no key: the compiler would read a shared key's type at once, which makes a recursive type circular.
export type RuleBranch<Shape, Keys, Chosen, Free, Unset> = Shape extends unknown
  ? IsPlain<Shape> extends true
    ? Flatten<
        Untouched<Shape, Keys> &
          Filled<Shape, Extract<Chosen, keyof Shape>, Unset> &
          Optional<Shape, Extract<Free, keyof Shape>, Unset> &
          Forbid<KeysMinus<Keys, Chosen | Free | InheritedKey>, Unset>
      >
    : Shape
  : never
