// Questions that are answered at once for a generic type, where a conditional would be deferred.
//
// An array answers early: the compiler does not defer a test on `T[]`, since an array is not generic itself. It would
// even answer in the helper's own declaration, so each test has an `| Until<…>` to defer it until the helper is used.
import type { Until } from './stage'

/** Whether some of `Type` may lie outside `Bound`, answered as soon as `Ready` is known. A generic `Type` may. */
// The lookup is `never` if no key is found. While its keys are generic, the compiler simplifies it to `true`.
export type MayExceed<Ready, Type, Bound, Found extends string = Type extends Bound ? never : 'some'> =
  | true[]
  | Until<Ready> extends { [Key in Found]: true }[Found][]
  ? true
  : false

/** Whether `T` is generic, answered as soon as `Ready` is known. The answer stands even when `T` is known later. */
export type IsGeneric<T, Ready> = MayExceed<Ready, Until<T>, never>

/** Whether a conditional `Type` is deferred, as `{ id: T } extends { id: 1 } ? … : …` is. */
// `IsGeneric` can miss that, since the compiler first tries its test with a wildcard for `T`, which settles `Type`. Inference
// comes before that. It finds `true` for a settled `Type`, and for any other a deferred `never`.
export type IsDeferred<Type, Ready> = (Until<Type> | true)[] | Until<Ready> extends (true | infer Rest)[]
  ? Rest[] extends never[]
    ? true
    : false
  : never

/** `Keys` without those that a generic `Removed` is seen to hold: `VisiblyMinus<'a' | 'b', 'a' | keyof T>` is `'b'`. */
export type VisiblyMinus<Keys, Removed> = (Keys | true)[] | Until<Keys> extends (Removed | infer Rest)[]
  ? Rest & PropertyKey
  : never

/** Whether a generic `T` is seen to be a union, as `U | { url: string }` is and `U` is not. */
// Inference drops a lone `T`, which both sides share. It leaves a union, which is still generic, in `Several`.
export type IsVisibleUnion<T, Ready> = T[] | Until<Ready> extends (T & infer Several)[]
  ? IsGeneric<Several, Ready>
  : never
