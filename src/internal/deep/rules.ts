// Which of `DeepExclusive`'s `Rules` take the place of which objects. A bare rule is matched by its keys.
import type { Stage } from '../generic/stage'
import type { NamedKeys } from '../shapes/keys'
import type { IsPlain } from '../shapes/plain'
import type { UndefinedNullOrFalse } from '../shapes/unset'
import type { IsPaired, JointRule, PairsFor } from './pairs'

/** All that has to be equal for two objects to have the same keys. An index signature hides the names from `keyof`. */
type KeySet<Shape> = [keyof Shape, NamedKeys<Shape>]

/** The bare ones of `Rules` that have exactly the keys of `Member`. */
// To generic code a pair, or a list of them, stands for `Member` itself. Otherwise it could read no key of the result.
type WithKeysOf<Member, Rules> = Rules extends readonly unknown[]
  ? { generic: Member; known: never }[Stage<Member>]
  : [KeySet<Rules>, KeySet<Member>] extends [KeySet<Member>, KeySet<Rules>]
    ? Rules
    : never

/** The keys that hold more than padding in some member of `Union`. */
type UsedKeys<Union> = Union extends unknown
  ? keyof { [Key in keyof Union as [Union[Key]] extends [UndefinedNullOrFalse] ? never : Key]: true }
  : never

/** Those of `Alike` that can be assigned to `Member`, unless a key of `Member` is used only by the others. */
// They are then the stray branches of a rule on another object. Of `OneOf<{ is: string; empty: true }>`, the `empty`
// branch fits a `{ is?: number; empty?: true }` too, and in its place would forbid `is`.
type Fitting<Member, Alike, Fit = Extract<Alike, Member>> = [Extract<UsedKeys<Alike>, UsedKeys<Member>>] extends [
  UsedKeys<Fit>,
]
  ? Fit
  : never

/**
 * The rules that take the place of each plain `Member`: those that name it, or else the bare ones that match it.
 * @nameable
 */
// Generic code sees only the bare rules, and so reads the keys of `Member` (a deferred `infer` is `unknown`).
type Replacements<Member, Rules> = Member extends unknown
  ? IsPlain<Member> extends true
    ? IsPaired<Member, Rules> extends infer Paired
      ? Paired extends true
        ? JointRule<Member, PairsFor<Member, Rules>>
        : Fitting<Member, WithKeysOf<Member, Rules>>
      : never
    : never
  : never

/**
 * Each `Member` that no rule replaces.
 * @nameable
 */
// Pairs that contradict each other leave no replacement, and must not bring the member back.
type Unreplaced<Member, Rules> = Member extends unknown
  ? [Replacements<Member, Rules>, IsPaired<Member, Rules>] extends [never, false]
    ? Member
    : never
  : never

/**
 * The rules for the members of `Union`.
 * @nameable
 */
// Without `Rules`, this and `Unruled` answer at once, so that a generic `Union` stays as it is.
export type RulesFor<Union, Rules> = [Rules] extends [never] ? never : Replacements<Union, Rules>

/**
 * The members of `Union` that have no rule.
 * @nameable
 */
export type Unruled<Union, Rules> = [Rules] extends [never] ? Union : Unreplaced<Union, Rules>
