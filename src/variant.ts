import type { Evidence, Until } from './evidence'
import type { BranchKey } from './keys'
import type { IsPlain, NonPlain } from './plain'
import type { ValueAt } from './properties'
import type { RuleBranch } from './rule-branch'
import type { UndefinedNullOrFalse } from './without'

/** Whether some of `Type` may lie outside `Bound`. A generic payload of `Branch` may, so there is no wait for it. */
type MayExceed<Branch, Type, Bound> =
  true[] | Until<Branch> extends Evidence<Type extends Bound ? never : 'some'> ? true : false

// Not `Record<Key, unknown>`, which a `Record<string, …>` fits by its type arguments alone.
type IsRequired<Branch, Key extends PropertyKey> = Branch extends { [Name in Key]: unknown } ? true : false

/** Whether `Key` can hold a value in `Branch`. A required `null` or `false` is a value; an optional one is `Unset`. */
type CanBeSet<Branch, Key extends PropertyKey> = MayExceed<
  Branch,
  ValueAt<Branch, Key>,
  IsRequired<Branch, Key> extends true ? undefined : UndefinedNullOrFalse
>

/** The `Unset` that `Union` was made with, read from the branches that forbid `Key`. */
type UnsetAt<Union, Key extends PropertyKey> = Union extends unknown
  ? CanBeSet<Union, Key> extends true
    ? never
    : ValueAt<Union, Key>
  : never

type MayBeMissing<Branch, Key extends PropertyKey> =
  IsRequired<Branch, Key> extends true ? MayExceed<Branch, ValueAt<Branch, Key>, NonNullable<unknown> | null> : true

/** `Branch` with `Key` set. One that already has it set is left as it is, so a class stays a class. */
type WithKeySet<Branch, Key extends PropertyKey, Unset> =
  MayBeMissing<Branch, Key> extends true ? RuleBranch<Branch, Key, Key, never, Unset> : Branch

type BranchesWith<Branch, Union, Key extends PropertyKey> = Branch extends unknown
  ? Key extends unknown
    ? IsPlain<Branch> | CanBeSet<Branch, Key> extends true
      ? WithKeySet<Branch, Key, UnsetAt<Union, Key>>
      : Branch extends NonPlain | object
        ? never
        : Branch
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
