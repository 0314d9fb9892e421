import type { Loosened } from './internal/views/merge'

/**
 * One object type with every key of `Union`, optional unless every branch requires it. It enforces no rule.
 * Use it where a union will not do: `extends`, form state, story arguments.
 *
 * @example
 * ```ts
 * type Message = { id: number } & XOR<{ text: string }, { file: Uint8Array }>
 * interface Draft extends Loose<Message> { dirty: boolean }
 *
 * const draft: Draft = { id: 1, dirty: true }
 * //@ts-expect-error every branch requires an id
 * const noId: Draft = { dirty: true }
 * ```
 */
export type Loose<Union> = Loosened<Union, Union>
