import type { Explained } from './explained'
import type { KindOf } from './internal/explain/components'
import type { IsRebuiltBy, Statics } from './internal/explain/signatures'
import type { Callable } from './internal/shapes/plain'

/**
 * `Fn` with `Explained` on its first parameter, so that an error says which keys conflict and which are missing, at
 * any depth. Its other parameters, its result and its properties stay. An overloaded or generic `Fn` is left as it is.
 *
 * @example
 * ```ts
 * const open = (login: XOR<{ token: string }, { user: string; password: string }>): void => {}
 * const connect: ExplainedFunction<typeof open> = open
 *
 * connect({ token: 't' })
 * //@ts-expect-error 'user' needs 'password'
 * connect({ user: 'ada' })
 * ```
 */
export type ExplainedFunction<Fn extends Callable> = Fn extends (
  this: infer This,
  ...args: infer Arguments
) => infer Result
  ? IsRebuiltBy<Fn, (this: This, ...args: Arguments) => Result> extends true
    ? Signatures<This, Arguments, Result>[KindOf<Fn, Arguments, Result>] & Statics<Fn>
    : Fn
  : Fn

/** The explained signature for each kind of function. */
// A component has an ordinary first parameter, since react-docgen-typescript would take a rest parameter for its props.
// It finds no props in an `Explained` that holds `undefined` either, hence the `Required`.
type Signatures<This, Arguments extends unknown[], Result> = {
  function: <Given extends object>(this: This, ...args: FirstExplained<Arguments, Given>) => Result
  component: <Given extends object>(
    this: This,
    props: Explained<Arguments[0], Given>,
    ...rest: Rest<Arguments>
  ) => Result
  optionalProps: <Given extends object>(
    this: This,
    props?: Explained<Required<Arguments>[0], Given>,
    ...rest: Rest<Arguments>
  ) => Result
}

/** The parameters after the first. */
type Rest<Arguments> = Arguments extends [unknown?, ...infer Others] ? Others : never

/** The parameters, with their names and optionality. */
type FirstExplained<Arguments extends unknown[], Given> = {
  [Index in keyof Arguments]: Index extends '0' ? Explained<Arguments[Index], Given> : Arguments[Index]
}
