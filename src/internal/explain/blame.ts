// Which rule an argument breaks, as a sentence.
//
// `All` are the verdicts of the branches, and `Keys` the keys that the argument sets. A key is named `this 'key'` where
// the sentence holds only for the value that it was given, as with a tag.
import type { Common, Having, Verdict } from './verdicts'
import type { Grouped, Listed, Quoted } from './wording'

/** Those of `Other` that `Key` cannot stand beside: no branch that takes one allows `Key`. */
type Rivals<All extends Verdict, Key, Other> = Other extends unknown
  ? Key extends Having<All, 'takes', Other>['allows']
    ? never
    : Key extends Having<All, 'allows', Other>['allows']
      ? `this ${Quoted<Other>}`
      : Quoted<Other>
  : never

/** `'token' cannot be used with 'user'` */
type Conflict<
  All extends Verdict,
  Key,
  Keys,
> = `${Quoted<Key>} cannot be used with ${Listed<Rivals<All, Key, Keys>, ' or '>}`

/** The keys that every branch lacks, which are no matter of a rule. */
type AllLack<All extends Verdict> = Common<All, 'lacks'>

/** The further keys that all the branches lack which allow, or take, `Key`. */
type Wanted<All extends Verdict, Name extends keyof Verdict, Key> = Exclude<
  Common<Having<All, Name, Key>, 'lacks'>,
  AllLack<All>
>

/** `Key` as a sentence names it. */
type Subject<All extends Verdict, Key> = [Wanted<All, 'takes', Key>] extends [Wanted<All, 'allows', Key>]
  ? Quoted<Key>
  : `this ${Quoted<Key>}`

/** `'user' needs 'password'` */
type Need<All extends Verdict, Key> = `${Subject<All, Key>} needs ${Listed<Quoted<Wanted<All, 'takes', Key>>, ' and '>}`

/** What each of the branches `Open` lacks beyond `Shared`, in words. One that lacks more than another is left out. */
type WaysToComplete<Open extends Verdict, Shared, Branch extends Verdict = Open> = Branch extends unknown
  ? [Branch['lacks']] extends [Common<Extract<Open, { lacks: Branch['lacks'] }>, 'lacks'>]
    ? Grouped<Quoted<Exclude<Branch['lacks'], Shared>>>
    : never
  : never

/** `one of 'a' or 'b' is needed`, or with a group, `one of these is needed: 'a', or 'b' with 'c'` */
type OneNeeded<Words> = [Extract<Words, `${string} with ${string}`>] extends [never]
  ? `one of ${Listed<Words, ' or '>} is needed`
  : `one of these is needed: ${Listed<Words, ', or ', ', or '>}`

/** The ways to complete one of the branches `Open`, unless one of them lacks only what all do. */
type Choice<All extends Verdict, Open extends Verdict> = [Extract<Open, { lacks: AllLack<All> }>] extends [never]
  ? OneNeeded<WaysToComplete<Open, AllLack<All>>>
  : never

/** `'a', 'b' and 'c' cannot all be used together`, for keys that fit in pairs but that no branch allows at once. */
type Crowd<All extends Verdict, Keys> = [Having<All, 'allows', Keys>] extends [never]
  ? `${Listed<Quoted<Exclude<Keys, Common<All, 'allows'>>>, ' and '>} cannot all be used together`
  : never

/** The entries of `Sentences` that say something. A sentence with an empty list in it is `never`. */
type Said<Sentences> = {
  [Key in keyof Sentences as [Sentences[Key]] extends [never] ? never : Key]: Sentences[Key]
} & {}

declare const rule: unique symbol

/** A sentence that blames no one key, under a key that is always missing. Completions do not offer a symbol. */
export type Unmet<Sentence> = [Sentence] extends [never] ? unknown : { [rule]: Sentence }

/** `First`, unless it has no key. */
type OrElse<First, Second> = keyof First extends never ? Second : First

/** `Sentences`, each at its key. Not at `children`, since in JSX the compiler buries that key's type in other words. */
type Placed<Sentences> = OrElse<Said<Omit<Sentences, 'children'>>, Unmet<Sentences[keyof Sentences]>>

/** For keys that no branch takes together. */
type TooMany<All extends Verdict, Keys extends PropertyKey> = OrElse<
  Placed<{ [Key in Keys]: Conflict<All, Key, Keys> }>,
  Unmet<Crowd<All, Keys>>
>

/** For keys that the branches `Open` take. What all lack is simply required, so that the compiler names it. */
type TooFew<All extends Verdict, Keys extends PropertyKey, Open extends Verdict> = OrElse<
  Placed<{ [Key in Keys]: Need<All, Key> }>,
  OrElse<Unmet<Choice<All, Open>>, { [Key in AllLack<All>]: unknown }>
>

/** Properties that the argument cannot fit: a blamed key must hold its sentence. */
// Where no branch takes some value at all, the mistake is in that value, and there is nothing to say.
export type Blame<All extends Verdict, Keys extends PropertyKey> = [Keys] extends [All['takes']]
  ? [Having<All, 'takes', Keys>] extends [never]
    ? TooMany<All, Keys>
    : TooFew<All, Keys, Having<All, 'takes', Keys>>
  : unknown
