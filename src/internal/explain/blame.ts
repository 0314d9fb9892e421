// Which rule an argument breaks: the kind of mistake, and its keys.
//
// `All` are the verdicts of the branches, and `Keys` the keys that the argument sets. A key stands in brackets, as
// `['status']`, where the mistake lies in the value that it was given, as with a tag.
import type { ValueAt } from '../shapes/properties'
import type { Common, Having, Verdict } from './verdicts'

/** A mistake of the key `Subject`, or of the whole argument if that is `never`. With no `Others` there is none. */
type Mistake<Kind, Subject, Others> = [Others] extends [never]
  ? never
  : { kind: Kind; subject: Subject; others: Others }

/** `First`, unless it is `never`. */
type OrElse<First, Second> = [First] extends [never] ? Second : First

/** Those of `Other` that `Key` cannot stand beside: no branch that takes one allows `Key`. */
type Rivals<All extends Verdict, Key, Other> = Other extends unknown
  ? Key extends Having<All, 'takes', Other>['allows']
    ? never
    : Key extends Having<All, 'allows', Other>['allows']
      ? [Other]
      : Other
  : never

/** Each key that has rivals. Beside a tag, a boolean is taken for a tag too, since its `false` may be allowed there. */
// A key that every branch allows has none. Of a spread of 300 props, that leaves only a few to compare with all the others.
type Conflicts<All extends Verdict, Values, Keys, Key = Exclude<Keys, Common<All, 'allows'>>> = Key extends keyof Values
  ? Mistake<
      'conflict',
      [Values[Key], Rivals<All, Key, Keys>] extends [boolean, [unknown]] ? [Key] : Key,
      Rivals<All, Key, Keys>
    >
  : never

/** Each key whose value belongs to other branches than some other key's does. */
type Clashes<All extends Verdict, Keys, Key = Keys, Other = Keys> = Key extends unknown
  ? Mistake<'conflict', [Key], Other extends Having<All, 'takes', Key>['takes'] ? never : [Other]>
  : never

/** Keys that fit in pairs, but that no branch allows at once. */
type Crowd<All extends Verdict, Keys> = [Having<All, 'allows', Keys>] extends [never]
  ? Mistake<'crowd', never, Exclude<Keys, Common<All, 'allows'>>>
  : never

/** The further keys that all the branches lack which allow, or take, `Key`. */
type Wanted<All extends Verdict, Name extends keyof Verdict, Key> = Exclude<
  Common<Having<All, Name, Key>, 'lacks'>,
  Common<All, 'lacks'>
>

/** Each key that wants others. */
type Needs<All extends Verdict, Key> = Key extends unknown
  ? Mistake<
      'need',
      [Wanted<All, 'takes', Key>] extends [Wanted<All, 'allows', Key>] ? Key : [Key],
      Wanted<All, 'takes', Key>
    >
  : never

/** What each of the branches `Open` lacks beyond `Missing`, as a group. One that lacks more than another is left out. */
type WaysToComplete<Open extends Verdict, Missing, Branch extends Verdict = Open> = Branch extends unknown
  ? [Branch['lacks']] extends [Common<Extract<Open, { lacks: Branch['lacks'] }>, 'lacks'>]
    ? Exclude<Branch['lacks'], Missing>[]
    : never
  : never

/** Each key that may be blank, if each of the branches `Complete` has one. */
type Doubts<Complete, All = ValueAt<Complete, 'doubts'>, Doubt = All> = [Extract<Complete, { doubts: never }>] extends [
  never,
]
  ? Doubt extends [infer Key, unknown]
    ? Mistake<'blank', Key, Extract<All, [Key, unknown]>[1]>
    : never
  : never

/**
 * The mistakes of an argument that sets `Values`, all of one kind, such as `Mistake<'need', 'user', 'password'>`.
 * - `Keys` leaves out those that every branch takes, which are never at fault.
 * - `Missing` is what every branch lacks, which is no matter of a rule.
 * - The branches `Open` take all the keys, and the `Complete` ones lack nothing more.
 */
// Where no branch takes some value at all, the mistake is in that value, and there is nothing to say.
export type Blame<
  All extends Verdict,
  Values,
  Keys = Exclude<keyof Values, Common<All, 'takes'>>,
  Missing = Common<All, 'lacks'>,
  Open extends Verdict = Having<All, 'takes', Keys>,
  Complete = Extract<Open, { lacks: Missing }>,
> = [Keys] extends [All['takes']]
  ? [Open] extends [never]
    ? OrElse<Conflicts<All, Values, Keys>, OrElse<Clashes<All, Keys>, Crowd<All, Keys>>>
    : [Complete] extends [never]
      ? OrElse<Needs<All, Keys>, Mistake<'choice', never, WaysToComplete<Open, Missing>>>
      : OrElse<Mistake<'missing', never, Missing>, Doubts<Complete>>
  : never
