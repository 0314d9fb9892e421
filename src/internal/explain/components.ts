// Whether a function is a JSX component.
import type { MayExceed } from '../generic/early'
import type { IsUnion } from '../shapes/unions'

type JsxElement = { type: unknown; props: unknown; key: unknown }

/** `true` if `Result` is `null`, or may be a JSX element or the promise of one. `any` does not count. */
type Renders<Result> = unknown extends Result
  ? never
  : [Result, null] extends [null, Result]
    ? true
    : Result extends JsxElement | PromiseLike<JsxElement>
      ? true
      : never

/**
 * A component renders and can be called with one argument. Its props may be optional. It has no rest parameter, and so
 * no union of parameter lists, which would come apart if the first were taken from the others.
 */
// `MayExceed` answers at once. Where a generic type leaves the answer open, `Fn` is taken for an ordinary function.
export type KindOf<Fn, Arguments extends unknown[], Result, Counts = Arguments['length']> =
  MayExceed<Fn, true, Renders<Result>> extends true
    ? 'function'
    : true extends
          | MayExceed<Fn, 1, Counts>
          | MayExceed<Fn, Counts, 0 | 1 | 2>
          | MayExceed<Fn, IsUnion<Arguments>, false>
      ? 'function'
      : MayExceed<Fn, 0, Counts> extends true
        ? 'component'
        : 'optionalProps'
