import type { Staged } from './internal/generic/staged'
import type { ChoiceForms } from './internal/rules/choices'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * Exactly one key of an object, as in GraphQL's `@oneOf` and protobuf's `oneof`. Given a tuple or a union, exactly
 * one of its members, as `Exclusive`. To choose among some of an object's keys, use `RequireOnlyOne`.
 * `Unset` is what the other keys may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Lookup = OneOf<{ id: number; email: string }>
 * type Source = OneOf<[{ path: string }, { url: string }]>
 *
 * const byId: Lookup = { id: 1 }
 * //@ts-expect-error an id excludes an email
 * const both: Lookup = { id: 1, email: 'a@example.com' }
 * ```
 */
export type OneOf<Choices, Unset extends UndefinedNullOrFalse = never> = Staged<Choices, ChoiceForms<Choices, Unset>>
