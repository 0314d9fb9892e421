// A parameter type that an argument does not fit, made so that the compiler's error shows the sentences.
import type { KeysOfUnion } from '../shapes/keys'
import type { Cast, ValueAt } from '../shapes/properties'
import type { IsUnion } from '../shapes/unions'
import type { Blame } from './blame'
import type { ComputedKeys, StrayKeys } from './given-keys'
import type { WillFit } from './inference'
import type { Sentence } from './sentences'
import type { ContainersLike, DisputedKeys, SetValues } from './values'
import type { Verdicts } from './verdicts'

declare const rule: unique symbol

/** Sentences that stand at no one key, under a key that is always missing. Completions do not offer a symbol. */
type Unmet<Sentences> = { [rule]: Sentences } & {}

/** Each sentence at its subject. Not at `children`, since in JSX the compiler buries that key's type in other words. */
type Placed<Mistakes> = {
  [One in Mistakes as Exclude<
    One extends { subject: infer Key | [infer Key] } ? Key & PropertyKey : never,
    'children'
  >]: Sentence<One>
} & {}

/** Properties that the argument cannot fit. With no mistakes, there are none. */
type Demands<Mistakes> = [Mistakes] extends [never]
  ? unknown
  : [Mistakes] extends [{ kind: 'missing'; others: infer Keys extends PropertyKey }]
    ? { [Key in Keys]: unknown }
    : keyof Placed<Mistakes> extends never
      ? Unmet<Sentence<Mistakes>>
      : Placed<Mistakes>

/** Each `Key` at which `Given` has an object or an array with a mistake inside. */
type WrongInside<Union, Given, Key> = Key extends keyof Given
  ? [ContainersLike<Exclude<Given[Key], ValueAt<Union, Key>>, ValueAt<Union, Key>>] extends [never]
    ? never
    : WillFit<Given[Key], ValueAt<Union, Key>> extends true
      ? never
      : Key
  : never

/** The keys of `Given`, named or computed, that have a mistake inside. */
// The two kinds are looked at apart, since in one union a `string` would swallow the names.
export type InnerKeys<Union, Given> =
  WrongInside<Union, Given, DisputedKeys<Union, Given>> | WrongInside<Union, Given, ComputedKeys<Given>>

/**
 * `Keys` as `Union` has them, since an editor takes its completions from there while the argument is unfinished. A key
 * with a mistake inside also takes any object, or the compiler would report only that mistake.
 */
// Since `Keys` is declared a `keyof Union`, each property is linked to the user's own, and shows its doc comment.
type AsDeclared<Union, Given, Keys extends keyof Union, Inner = InnerKeys<Union, Given>> = {
  [Key in Keys]?: ValueAt<Union, Key> | (Key extends Inner ? object : never)
} & {}

/** `AsDeclared`, for keys that the compiler cannot tell are `Union`'s. */
// The `& {}` keeps this alias's name out of messages.
type OtherKeys<Union, Given, Keys extends Own, Own extends keyof Union = Cast> = AsDeclared<Union, Given, Keys> & {}

/** Whether the compiler's own words for a missing key are best: `Union` is one object, with no mistake further in. */
type NamesMissingKeys<Union, Given> = [IsUnion<Union>, InnerKeys<Union, Given>] extends [false, never] ? true : false

/** The mistakes in the own keys of `Given`: from the values that it sets, to each branch's verdict, to the blame. */
type MistakesIn<Union, Given, Values = SetValues<Union, Given>> = Blame<Verdicts<Union, Given, Values>, Values>

/** The usual complaint: the demands, beside the other keys of `Given`. */
// The two are not flattened, so that the compiler prints the first alone, where nothing can crowd a sentence out.
type AtItsKeys<Union, Given, Mistakes> = [Mistakes, NamesMissingKeys<Union, Given>] extends [{ kind: 'missing' }, true]
  ? never
  : Demands<Mistakes> &
      OtherKeys<Union, Given, Exclude<Extract<keyof Given, KeysOfUnion<Union>>, keyof Demands<Mistakes>>>

/** The complaint that stands in a union, beside the type for the valid siblings of `Given`. */
// Of a union, the compiler reports on the member that is most like the value. So this one has all of `Given`.
type AmongSiblings<Given, Mistakes> = [Mistakes] extends [{ kind: 'missing' }]
  ? never
  : Unmet<Sentence<Mistakes>> & Given

/** The complaint beside a key that no branch has. That key may be the missing one, misspelt, so only a conflict is said. */
// It stands under no key of the argument, since the compiler would report that key and not the stray one.
type BesideStrayKey<Union, Mistakes> = [Mistakes] extends [{ kind: 'conflict' | 'crowd' }]
  ? Unmet<Sentence<Mistakes>> & { [Key in KeysOfUnion<Union>]?: unknown }
  : never

/**
 * A type that the object `Given` does not fit, and that says why it fits none of the plain objects `Union`. It is
 * `never` if there is nothing to say of the object's own keys. For `{ user: 'ada' }` it may be
 * `{ user: "'user' needs 'password'" } & {}`.
 */
// `Given` fits the demands if there are none, or if they blame only an `any`.
export type Complaint<Union, Given, HasSiblings, Mistakes = MistakesIn<Union, Given>> =
  Given extends Demands<Mistakes>
    ? never
    : StrayKeys<Union, Given> extends never
      ? HasSiblings extends true
        ? AmongSiblings<Given, Mistakes>
        : AtItsKeys<Union, Given, Mistakes>
      : BesideStrayKey<Union, Mistakes>
