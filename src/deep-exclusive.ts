import type { Exclusive } from './exclusive'
import type { DeepBranches } from './internal/deep/nested'
import type { RulesFor, Unruled } from './internal/deep/rules'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * `T` with every union in it made exclusive: under keys, and in arrays, tuples and dictionaries, to any depth.
 * Use it on a generated type. Below the top, a class with private members or an object with a method is left as it is.
 * `Unset` is what a forbidden key may still hold, such as `null` or `false`.
 * `Rules` is a union or a list of pairs, such as `[Step, OneOf<Step>]`. Wherever a pair's object is in `T`, its rule takes that place.
 *
 * @example
 * ```ts
 * type Job = DeepExclusive<{ steps: ({ run: string } | { uses: string })[] }>
 *
 * const build: Job = { steps: [{ uses: 'checkout' }, { run: 'make' }] }
 * //@ts-expect-error a step runs a command or uses an action
 * const both: Job = { steps: [{ uses: 'checkout', run: 'make' }] }
 * ```
 */
export type DeepExclusive<T, Unset extends UndefinedNullOrFalse = never, Rules extends object = never> = DeepBranches<
  Exclusive<Unruled<T, Rules>, Unset> | RulesFor<T, Rules>,
  T,
  Unset,
  Rules
>
