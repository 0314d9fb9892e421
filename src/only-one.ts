import type { Until } from './evidence'
import type { Flatten } from './flatten'
import type { OddKeyProbe } from './keys'
import type { NonPlain, NonPlainMembers } from './plain'
import type { Present, RuleBranch, Untouched } from './rule-branch'
import type { Resolved } from './rule-keys'

type EachAlone<T, Key, Keys, Unset> = Key extends unknown ? RuleBranch<T, Keys, Key, never, Unset> : never

/** The definition of "exactly one": a branch for each of `Keys`. */
export type OnlyOne<T, Keys, Unset> = [Keys] extends [never] ? NonPlainMembers<T> : EachAlone<T, Keys, Keys, Unset>

// The rest of this file is a cheaper way to the same result. A type is first reduced to a union of cases, each a bare
// key or a finished branch. One outermost distribution then turns them into the result, which thereby keeps the name of
// the user's alias. For a bare key it has `RuleBranch` written out: a call costs an instantiation per argument.

/** Finished branches, marked as such. */
export type Finished<Union> = Union extends unknown ? [Union] : never

/** The bare `Keys` in the common case: ordinary keys and no `Unset`. In any other, the finished branches. */
export type OnlyOneCases<T, Keys extends PropertyKey, Unset> = Unset[] extends never[]
  ? OddKeyProbe extends { [Key in Keys]?: unknown }
    ? Finished<OnlyOne<T, Resolved<T, Keys>, Unset>>
    : Keys
  : Finished<OnlyOne<T, Resolved<T, Keys>, Unset>>

type EachOfSome<T, Case extends keyof T, Keys> = Case extends unknown[]
  ? Case[0]
  : T extends NonPlain
    ? T
    : Keys | true extends Case | infer Rest
      ? Flatten<
          Untouched<T, Keys> & { [Key in Case]-?: Present<T[Case], Until<T>> } & { [Key in Rest & PropertyKey]?: never }
        >
      : never

type EachOfAll<T, Case extends keyof T, Keys> = Case extends unknown[]
  ? Case[0]
  : Keys | true extends Case | infer Rest
    ? Flatten<{ [Key in Case]-?: Present<T[Case], Until<T>> } & { [Key in Rest & PropertyKey]?: never }>
    : never

// `Case` must be declared a `keyof T` for the chosen key to keep its modifiers. This is a cast that costs nothing.
// biome-ignore lint/suspicious/noExplicitAny: the cast
type AnyCases = [any]

/** The result for `Cases[0]`, of a rule on some `Keys` of any `T`. */
export type OneOfSome<T, Keys, Cases extends AnyCases> = EachOfSome<T, Cases[0], Keys>

/** The result for `Cases[0]`, of a rule on all the keys of one plain `T`. */
export type OneOfAll<T, Cases extends AnyCases> = EachOfAll<T, Cases[0], keyof T>
