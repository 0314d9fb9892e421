// The rules that name their object, as `[Object, Rule]`.
import type { IsPlain } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { IsUnion } from '../shapes/unions'

/** A rule, after the object that it is for. */
export type Pair = readonly [unknown, unknown]

/** `true` if some member of `Union` is the same type as `Member`, and otherwise `never`. */
// - Objects with optional keys are assignable to each other too easily. Two deferred tests fit only if they are identical.
// - They answer at once for a `Box<T>` beside a `Box<1>`. The first test waits until `T` is known.
type HasIdentical<Union, Member> = Union extends Member
  ? (<Probe>() => Probe extends Union ? 1 : 2) extends <Probe>() => Probe extends Member ? 1 : 2
    ? true
    : never
  : never

/** Those of `Rules` that name `Member`. */
export type PairsFor<Member, Rules> = Rules extends Pair
  ? true extends HasIdentical<Rules[0], Member>
    ? Rules
    : never
  : never

/** Whether `Member` is plain, and some pair names it. */
export type IsPaired<Member, Rules> = [PairsFor<Member, Rules>] extends [never] ? false : IsPlain<Member>

/** `Value` as members of `Original`, if those are all that it takes: `A | B | (A & B)` as `A | B`. */
type AsOriginal<Value, Original, Kept = Extract<Original, Value>> = [Value] extends [Kept] ? Kept : Value

/** Each `Branch` of several rules on `Target`, as one object. */
// Where one rule has `A | B` at a key and another `A | B | undefined`, the compiler adds the member `A & B`: a mix.
type Rejoined<Branch, Target> = { [Key in keyof Branch]: AsOriginal<Branch[Key], ValueAt<Target, Key>> } & {}

/** What obeys the rule of every one of `Pairs`. */
// Inference from several parameters gives their intersection, and leaves each rule's own union whole.
export type JointRule<Pairs> = [Pairs extends Pair ? (rule: Pairs[1]) => void : never] extends [
  (rule: infer All) => void,
]
  ? IsUnion<Pairs> extends true
    ? Rejoined<All, ValueAt<Pairs, 0>>
    : All
  : never
