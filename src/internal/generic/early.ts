// Questions that are answered at once for a generic type, where a conditional would be deferred.
//
// An array answers early: the compiler does not defer a test on `T[]`, since an array is not generic itself. It would
// even answer in the helper's own declaration, so each test has an `| Until<…>` to defer it until the helper is used.
import type { Until } from './stage'

/** `true[] extends Evidence<Found>` holds unless `Found` is known to be `never`. */
// For a generic `Found`, the compiler simplifies the lookup to `true`.
export type Evidence<Found extends PropertyKey> = { [Key in Found]: true }[Found][]

/** Whether `T` is generic, answered as soon as `Ready` is known. The answer stands even when `T` is known later. */
export type IsGeneric<T, Ready> = true[] | Until<Ready> extends Evidence<Until<T>> ? true : false

/** `Keys` without those that a generic `Removed` is seen to hold: `VisiblyMinus<'a' | 'b', 'a' | keyof T>` is `'b'`. */
export type VisiblyMinus<Keys, Removed> = (Keys | true)[] | Until<Keys> extends (Removed | infer Rest)[]
  ? Rest & PropertyKey
  : never

/** Whether a generic `T` is seen to be a union, as `U | { url: string }` is and `U` is not. */
// Inference drops a lone `T`, which both sides share. It leaves a union, which is still generic, in `Several`.
export type IsVisibleUnion<T, Ready> = T[] | Until<Ready> extends (T & infer Several)[]
  ? IsGeneric<Several, Ready>
  : never
