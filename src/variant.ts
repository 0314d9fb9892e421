import type { Named } from './internal/shapes/flatten'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'
import type { BranchKey } from './internal/views/branch-key'
import type { BranchesWith } from './internal/views/variant'

/**
 * The branches of `Union` in which `Key` is set. Where a branch has it as optional, it becomes required.
 * Use it for a type guard, or for a function that handles one branch.
 * `Unset` counts as not set even where the key is required, as `null` does in a database row.
 *
 * @example
 * ```ts
 * type Message = XOR<{ text: string }, { file: Uint8Array }>
 *
 * const isText = (message: Message): message is Variant<Message, 'text'> => message.text !== undefined
 * const texts = (messages: Message[]): string[] => messages.filter(isText).map(({ text }) => text)
 * ```
 */
export type Variant<Union, Key extends BranchKey<Union>, Unset extends UndefinedNullOrFalse = never> = Named<
  BranchesWith<Union, Union, Key, Unset>
>
