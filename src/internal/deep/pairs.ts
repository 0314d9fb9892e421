// The rules that name their object, as `[Target, Rule]`.
import type { IsPlain } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { IsUnion } from '../shapes/unions'

/** A rule, after the object that it is for. */
type Pair = readonly [unknown, unknown]

/** `true` if some member of `Union` is the same type as `Member`, and otherwise `never`. */
// - Objects with optional keys are assignable to each other too easily. Two deferred tests fit only if they are identical.
// - They answer at once for a `Box<T>` beside a `Box<1>`. The first test waits until `T` is known.
type HasIdentical<Union, Member> = Union extends Member
  ? (<Probe>() => Probe extends Union ? 1 : 2) extends <Probe>() => Probe extends Member ? 1 : 2
    ? true
    : never
  : never

/** `Rules`, with each list of pairs as the union of those: `[[A, RuleA], [B, RuleB]]` is `[A, RuleA] | [B, RuleB]`. */
// - Only the first entry is tested. In a pair the second is a rule, and a generic one would defer the test.
// - A first entry of `any` is a pair's object. Taken out of its pair, it would swallow all the other rules. That test
//   comes last, since without `strictNullChecks` a generic dictionary would defer it.
type Unlisted<Rules> = Rules extends readonly unknown[]
  ? [Rules[0]] extends [Pair]
    ? unknown extends Rules[0]
      ? Rules
      : Rules[number]
    : Rules
  : Rules

/** Those of `Rules` that name `Member`. */
export type PairsFor<Member, Rules, One = Unlisted<Rules>> = One extends Pair
  ? true extends HasIdentical<One[0], Member>
    ? One
    : never
  : never

/** Whether `Member` is plain, and some pair names it. */
export type IsPaired<Member, Rules> = [PairsFor<Member, Rules>] extends [never] ? false : IsPlain<Member>

/** `Value` as members of `Original`, if those are all that it takes: `A | B | (A & B)` as `A | B`. */
type AsOriginal<Value, Original, Kept = Extract<Original, Value>> = [Value] extends [Kept] ? Kept : Value

/** Each `Branch` of several rules on `Target`, as one object. */
// Where one rule has `A | B` at a key and another `A | B | undefined`, the compiler adds the member `A & B`: a mix.
type Rejoined<Branch, Target> = { [Key in keyof Branch]: AsOriginal<Branch[Key], ValueAt<Target, Key>> } & {}

/** `true` if `Branch` fits one member of `Target`, and otherwise `never`. */
type FitsOne<Branch, Target> = Target extends unknown ? (Branch extends Target ? true : never) : never

/** Each `Branch` of a rule, but for those that fit only members of `Target` other than `Member`. */
type OwnBranches<Member, Target, Branch> = Branch extends Member
  ? Branch
  : true extends FitsOne<Branch, Target>
    ? never
    : Branch

/** The part of `Rule` that is for one `Member` of `Target`: of a rule on `Cat | Dog`, a cat gets the cat's branches. */
// If no branch is left the whole rule stands, since `never` would forbid the member.
type RuleOf<Member, Target, Rule> =
  IsUnion<Target> extends true
    ? [OwnBranches<Member, Target, Rule>] extends [never]
      ? Rule
      : OwnBranches<Member, Target, Rule>
    : Rule

/** What `Member` becomes under the rule of every one of `Pairs`. */
// Inference from several parameters gives their intersection, and leaves each rule's own union whole.
export type JointRule<Member, Pairs> = [
  Pairs extends Pair ? (rule: RuleOf<Member, Pairs[0], Pairs[1]>) => void : never,
] extends [(rule: infer All) => void]
  ? IsUnion<Pairs> extends true
    ? Rejoined<All, ValueAt<Pairs, 0>>
    : All
  : never
