import type { CastableView, Stage } from './internal/generic/stage'
import type { Omitted } from './internal/shapes/properties'
import type { BranchKey } from './internal/views/branch-key'
import type { IfPlain } from './internal/views/select'

// The last branch is never taken. Generic code infers through it, as it does through an `Omit`.

/**
 * `Omit`, branch by branch. The built-in one merges the branches, which loses the rule between them.
 * A key that no branch has is an error, unless `Union` is generic.
 *
 * @example
 * ```ts
 * type Message = { id: number } & XOR<{ text: string }, { file: Uint8Array }>
 * type Unsent = DistributedOmit<Message, 'id'>
 *
 * const unsent: Unsent = { text: 'hello' }
 * //@ts-expect-error text still excludes a file
 * const both: Unsent = { text: 'hello', file: new Uint8Array() }
 * ```
 */
export type DistributedOmit<Union, Keys extends BranchKey<Union>> = Union extends unknown
  ? { known: IfPlain<Union, Omitted<Union, Keys>>; generic: Omit<Union, Keys> | CastableView<Union, Keys> }[Stage<
      Union | Keys
    >]
  : Omit<Union, Keys>
