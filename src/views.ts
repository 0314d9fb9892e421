import type { Flatten } from './flatten'
import type { BranchKey, KeysExcept, NamedKeys } from './keys'
import type { IsPlain, PlainMembers } from './plain'
import type { Outlines, ValueAt } from './properties'

/** `Modifiers` comes in a tuple, since a mapped type over a bare parameter would distribute over the union. */
type Widened<Union, Modifiers extends [unknown]> = { [Key in keyof Modifiers[0]]: ValueAt<Union, Key> } & {}

type Loosened<Member, Union> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Widened<PlainMembers<Union>, [Outlines<Union>]>
    : Member
  : never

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

/**
 * `Omit`, branch by branch. The built-in one merges the branches, which loses the rule between them.
 * A key that no branch has is an error.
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
  ? IsPlain<Union> extends true
    ? { [Key in keyof Union as KeysExcept<Key, Keys>]: Union[Key] }
    : Union
  : never

/** Those of `Keys` that only an index signature of `Shape` covers. */
type Unnamed<Shape, Keys> = Extract<KeysExcept<Keys, NamedKeys<Shape>>, keyof Shape>

/**
 * `Pick`, branch by branch. The built-in one merges the branches, which loses the rule between them.
 * A key that no branch has is an error.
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
  ? IsPlain<Union> extends true
    ? Flatten<
        { [Key in keyof Union as Exclude<Key, KeysExcept<Key, Keys>>]: Union[Key] } & {
          [Key in Unnamed<Union, Keys>]?: Union[Key]
        }
      >
    : Union
  : never
