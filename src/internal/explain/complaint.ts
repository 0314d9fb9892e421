// A parameter type that an argument does not fit, made so that the compiler's error shows the sentences.
import type { KeysOfUnion } from '../shapes/keys'
import type { PlainMembers } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { Spellings } from '../shapes/subtraction'
import type { Blame } from './blame'
import type { Sentence } from './sentences'
import type { SetValues } from './values'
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

/**
 * For an object that does not fit: from its values to the verdicts, the mistakes and the demands. The result is those,
 * beside the other keys of `Given` as `Union` has them.
 */
// - The two are not flattened, so that the compiler prints the first alone, where nothing can crowd a sentence out.
// - `Given` fits the demands if there are none, or they blame only an `any`. The compiler's own message then stands.
// - A stray key may be the missing one, misspelt, so beside it only a conflict is said. That goes under no key of the
//   argument, since the compiler would report that key and not the stray one.
// - `Demanded` is inferred. As a default parameter it would make a container invariant, up to TypeScript 5.9.
export type Complaint<
  Union,
  Given,
  Plain = PlainMembers<Union>,
  Values = SetValues<Plain, Given>,
  Mistakes = Blame<Verdicts<Plain, Given, Values>, Values>,
> =
  Demands<Mistakes> extends infer Demanded
    ? Given extends Demanded
      ? Union
      : StrayKeys<Plain, Given> extends never
        ? Demanded & {
            [Key in Exclude<Extract<keyof Given, KeysOfUnion<Plain>>, keyof Demanded>]?: ValueAt<Plain, Key>
          }
        : [Mistakes] extends [{ kind: 'conflict' | 'crowd' }]
          ? Unmet<Sentence<Mistakes>> & { [Key in KeysOfUnion<Union>]?: unknown }
          : Union
    : never
