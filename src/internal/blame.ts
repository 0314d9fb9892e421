// Which rule an argument breaks, as a sentence.
//
// `All` are the verdicts of the branches, and `Keys` the keys that the argument sets. A key is named `this 'key'` where
// the sentence holds only for the value that it was given, as with a tag.
import type { Common, Having, Verdict } from './given-keys'
import type { Listed, Quoted } from './wording'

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
> = `${Quoted<Key>} cannot be used with ${Listed<Rivals<All, Key, Keys>, 'or'>}`

/** The keys that the branches `Some` all lack. One that every branch lacks is no matter of a rule. */
type Wanted<All extends Verdict, Some extends Verdict> = Exclude<Common<Some, 'lacks'>, Common<All, 'lacks'>>

/** `'user' needs 'password'` */
type Need<All extends Verdict, Key, Needed = Wanted<All, Having<All, 'takes', Key>>> = `${[Needed] extends [
  Wanted<All, Having<All, 'allows', Key>>,
]
  ? ''
  : 'this '}${Quoted<Key>} needs ${Listed<Quoted<Needed>, 'and'>}`

/** `one of 'token' or 'user' is needed`, if each of the branches `Open` lacks something more than all do. */
type Choice<All extends Verdict, Open extends Verdict> = [Extract<Open, { lacks: Common<All, 'lacks'> }>] extends [
  never,
]
  ? `one of ${Listed<Quoted<Exclude<Open['lacks'], Common<All, 'lacks'>>>, 'or'>} is needed`
  : never

/** `'a', 'b' and 'c' cannot all be used together`, for keys that fit in pairs but that no branch allows at once. */
type Crowd<All extends Verdict, Keys> = [Having<All, 'allows', Keys>] extends [never]
  ? `${Listed<Quoted<Exclude<Keys, Common<All, 'allows'>>>, 'and'>} cannot all be used together`
  : never

/** The entries of `Sentences` that say something. A sentence with an empty list in it is `never`. */
type Said<Sentences> = {
  [Key in keyof Sentences as [Sentences[Key]] extends [never] ? never : Key]: Sentences[Key]
} & {}

declare const rule: unique symbol

/** A sentence that blames no one key, under a key that is always missing. Completions do not offer a symbol. */
type Unmet<Sentence> = [Sentence] extends [never] ? unknown : { [rule]: Sentence }

/** `First`, unless it has no key. */
type OrElse<First, Second> = keyof First extends never ? Second : First

/** Properties that the argument cannot fit: a blamed key must hold its sentence. */
// A key that every branch lacks is simply required, since the compiler does not always name it for a union.
// Where no branch takes some value at all, the mistake is in that value, and there is nothing to say.
export type Blame<All extends Verdict, Keys extends PropertyKey, Open extends Verdict = Having<All, 'takes', Keys>> = [
  Keys,
] extends [All['takes']]
  ? [Open] extends [never]
    ? OrElse<Said<{ [Key in Keys]: Conflict<All, Key, Keys> }>, Unmet<Crowd<All, Keys>>>
    : OrElse<
        Said<{ [Key in Keys]: Need<All, Key> }>,
        OrElse<Unmet<Choice<All, Open>>, { [Key in Common<All, 'lacks'>]: unknown }>
      >
  : unknown
