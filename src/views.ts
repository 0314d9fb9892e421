import type { Evidence, Until } from './evidence'
import type { Flatten } from './flatten'
import type { KeysExcept, KeysOfUnion, NamedKeys } from './keys'
import type { IsPlain, PlainMembers } from './plain'
import type { Outlines, ValueAt } from './properties'
import type { RuleBranch } from './rule-branch'
import type { UnsetValue } from './without'

/** A key that some branch has. `keyof Union` adds none, but lets generic code pass its own `keyof`. */
type BranchKey<Union> = keyof Union | KeysOfUnion<Union>

type IsRequired<Shape, Key extends PropertyKey> = Shape extends Record<Key, unknown> ? true : false

/** `never` if all of `Value` is `Empty`. */
type AnyBeyond<Value, Empty> = Value extends Empty ? never : 'value'

/** Whether `Key` can hold a value in `Shape`. A required `null` or `false` is a value; an optional one is `Unset`. */
type CanBeSet<Shape, Key extends PropertyKey> =
  true[] | Until<Shape> extends Evidence<
    AnyBeyond<ValueAt<Shape, Key>, IsRequired<Shape, Key> extends true ? undefined : UnsetValue>
  >
    ? true
    : false

/** The `Unset` that a union was made with, read from the branches that forbid `Key`. */
type UnsetAt<Union, Key extends PropertyKey> = Union extends unknown
  ? CanBeSet<Union, Key> extends true
    ? never
    : ValueAt<Union, Key>
  : never

type BranchesWith<Branch, Union, Key extends PropertyKey> = Branch extends unknown
  ? unknown extends Branch
    ? Branch
    : Key extends KeysOfUnion<Branch>
      ? CanBeSet<Branch, Key> extends true
        ? IsRequired<Branch, Key> extends true
          ? Branch
          : RuleBranch<Branch, Key, Key, never, UnsetAt<Union, Key>>
        : never
      : never
  : never

/**
 * The branches of `Union` in which `Key` is set. Where a branch has it as optional, it becomes required.
 * Use it for a type guard, or for a function that handles one branch.
 *
 * @example
 * ```ts
 * type Message = XOR<{ text: string }, { file: Uint8Array }>
 *
 * const isText = (message: Message): message is Variant<Message, 'text'> => message.text !== undefined
 * const texts = (messages: Message[]): string[] => messages.filter(isText).map(({ text }) => text)
 * ```
 */
export type Variant<Union, Key extends BranchKey<Union>> = BranchesWith<Union, Union, Key>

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
