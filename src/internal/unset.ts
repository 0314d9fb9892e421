// What a key holds when it is not set, and when it is.

/** What may stand for "not set". */
// The error for a wrong `Unset` shows nothing but this name, so the name lists the choices.
export type UndefinedNullOrFalse = undefined | null | false

/** An object in which `Keys` are not set: `Forbid<'a', null>` is `{ a?: null }`. */
// A template with no type parameter in it costs nothing for each key, so the default `Unset` has one of its own.
export type Forbid<Keys extends PropertyKey, Unset> = Unset[] extends never[]
  ? { [Key in Keys]?: never }
  : { [Key in Keys]?: Unset }

/** `Value` without `undefined` and `Unset`: `Present<1 | null | undefined, null>` is `1`. */
// Unlike `Exclude`, inference does not wait for a generic `Value`, so a `T` stays assignable.
// - Left with nothing, it would infer the whole of `Value`. The second slot then outranks that with `never`.
// - `| Unset` makes it wait for `Unset`, so that it does not answer in a helper's declaration.
// - `| object` passes the test before the two tuples are compared, which would make a recursive `Value` circular.
export type Present<Value, Unset> = [Value, (nothing: never) => void] extends
  | [Unset | undefined | infer Rest, (nothing: infer Rest) => void]
  | Unset
  | object
  ? Rest
  : never
