import type { CastableView, Stage } from './internal/generic/stage'
import type { PickAny } from './internal/shapes/properties'
import type { BranchKey } from './internal/views/branch-key'
import type { IfPlain, Picked } from './internal/views/select'

// Two containers of a pick may fit though their type arguments do not. Once the compiler has met a generic mapped type,
// as `like` is, it marks their variance as unreliable, and compares their contents too.

/**
 * `Pick`, branch by branch. The built-in one merges the branches, which loses the rule between them.
 * A key that no branch has is an error, unless `Union` is generic.
 *
 * @example
 * ```ts
 * type Message = { id: number } & XOR<{ text: string }, { file: Uint8Array }>
 * type Content = DistributedPick<Message, 'text' | 'file'>
 *
 * const content: Content = { text: 'hello' }
 * //@ts-expect-error text still excludes a file
 * const both: Content = { text: 'hello', file: new Uint8Array() }
 * ```
 */
export type DistributedPick<Union, Keys extends BranchKey<Union>> = Union extends unknown
  ? {
      like: Partial<Union>
      known: IfPlain<Union, Picked<Union, Keys>>
      generic: PickAny<Union, Keys> | CastableView<Union, Keys>
    }[Stage<Union | Keys>]
  : never
