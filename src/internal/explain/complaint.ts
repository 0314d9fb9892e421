// A parameter type that an argument does not fit, made so that the compiler's error shows the sentences.
import type { KeysOfUnion } from '../shapes/keys'
import type { PlainMembers } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { Spellings } from '../shapes/subtraction'
import type { IsUnion } from '../shapes/unions'
import type { Blame } from './blame'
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

/** The keys of `Given` that no branch has. JSX allows `key`, and any name with a hyphen, on every element. */
type StrayKeys<Union, Given> = Exclude<keyof Given, Spellings<KeysOfUnion<Union>> | 'key' | `${string}-${string}`>

/** The keys at which `Given` has an object or an array with a mistake inside. */
export type InnerKeys<Union, Given, Key = DisputedKeys<Union, Given>> = Key extends keyof Given
  ? [ContainersLike<Exclude<Given[Key], ValueAt<Union, Key>>, ValueAt<Union, Key>>] extends [never]
    ? never
    : WillFit<Given[Key], ValueAt<Union, Key>> extends true
      ? never
      : Key
  : never

/** The `Keys` of `Given` as `Union` has them. A mistake inside one waits, or the compiler would report only that. */
type OtherKeys<
  Union,
  Given,
  Keys extends PropertyKey,
  Inner = InnerKeys<Union, Given>,
  Everywhere extends keyof Union = keyof Union,
> = {
  [Key in Keys]?: Key extends Inner ? unknown : Key extends Everywhere ? Union[Key] : ValueAt<Union, Key>
} & {}

/** Whether the compiler's own words for a missing key are best: `Union` is one object, with no mistake further in. */
type NamesMissingKeys<Union, Given> = [IsUnion<Union>, InnerKeys<Union, Given>] extends [false, never] ? true : false

/**
 * For an object that does not fit: from its values to the verdicts, the mistakes and the demands. The result is those,
 * beside the other keys of `Given`. It is `never` if there is nothing to say of the object's own keys.
 * `Shared` is `true` where other values have to fit the same type, as an array's other elements do.
 */
// - The two are not flattened, so that the compiler prints the first alone, where nothing can crowd a sentence out.
// - `Given` fits the demands if there are none, or they blame only an `any`.
// - A stray key may be the missing one, misspelt, so beside it only a conflict is said. That goes under no key of the
//   argument, since the compiler would report that key and not the stray one.
// - Of a union, the compiler reports on the member that is most like the value. So a shared complaint has all of `Given`.
// - `Demanded` is inferred. As a default parameter it would make a container invariant, up to TypeScript 5.9.
export type Complaint<
  Union,
  Given,
  Shared,
  Plain = PlainMembers<Union>,
  Values = SetValues<Plain, Given>,
  Mistakes = Blame<Verdicts<Plain, Given, Values>, Values>,
> =
  Demands<Mistakes> extends infer Demanded
    ? Given extends Demanded
      ? never
      : StrayKeys<Plain, Given> extends never
        ? [Mistakes, true] extends [{ kind: 'missing' }, Shared | NamesMissingKeys<Plain, Given>]
          ? never
          : Shared extends true
            ? Unmet<Sentence<Mistakes>> & Given
            : Demanded & OtherKeys<Plain, Given, Exclude<Extract<keyof Given, KeysOfUnion<Plain>>, keyof Demanded>>
        : [Mistakes] extends [{ kind: 'conflict' | 'crowd' }]
          ? Unmet<Sentence<Mistakes>> & { [Key in KeysOfUnion<Union>]?: unknown }
          : never
    : never
