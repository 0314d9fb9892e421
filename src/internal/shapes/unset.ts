// What a key holds when it is not set, and when it is.
import type { InferenceSubtracts } from './subtraction'

/** What may stand for "not set". */
// The error for a wrong `Unset` shows nothing but this name, so the name lists the choices.
export type UndefinedNullOrFalse = undefined | null | false

/** An object in which `Keys` are not set: `Forbid<'a', null>` is `{ a?: null }`. */
// The first form is the second for the default `Unset`. With no type parameter in it, it costs nothing for each key.
export type Forbid<Keys extends PropertyKey, Unset> = Unset[] extends never[]
  ? { [Key in Keys]?: never }
  : { [Key in Keys]?: Unset }

/** `Value` without `undefined` and `Unset`: `Present<1 | null | undefined, null>` is `1`. */
// `Exclude` is the definition, but it is deferred for a generic `Value`, and a `T` could then not be assigned to it.
// Inference subtracts at once.
// - If nothing were left, it would infer all of `Value`. The function then offers `never`, which is preferred.
// - `| Unset` defers the test until `Unset` is known. Without it, it would be settled in this declaration.
// - `| object` passes the test before the two tuples are compared, which would make a recursive `Value` circular.
export type Present<Value, Unset> = InferenceSubtracts extends true
  ? [Value, (nothing: never) => void] extends
      | [Unset | undefined | infer Rest, (nothing: infer Rest) => void]
      | Unset
      | object
    ? Rest
    : never
  : Exclude<Value, Unset | undefined>
