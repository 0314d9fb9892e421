// The parameter type for one argument: the union itself, or a type that makes the compiler print a sentence.

import type { KeysOfUnion } from '../shapes/keys'
import type { IsPlain, PlainMembers } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'
import type { KeysExcept } from '../shapes/subtraction'
import type { Blame, Unmet } from './blame'
import type { Possible, SetValues, Verdicts } from './verdicts'

/** `Given` with a function that fits any callback in place of each `unknown`. */
type WithCallbacks<Given> = {
  [Key in keyof Given]: unknown extends Given[Key] ? (...anything: unknown[]) => never : Given[Key]
}

/** The keys of `Given` that no branch has. JSX allows `key`, and any name with a hyphen, on every element. */
type StrayKeys<Union, Given> = KeysExcept<keyof Given, KeysOfUnion<Union> | 'key' | `${string}-${string}`>

/** For an argument with a stray key, which the compiler names if it stands in a literal, and allows in a variable. */
// A missing key may be the misspelt one, so that is left to the compiler. A conflict is true either way. It is put
// under no key of the argument, since the compiler would report that key and not the stray one.
type BesideStrayKeys<Union, Sentences> = [Sentences] extends [`${string} cannot ${string}`]
  ? Unmet<Sentences> & { [Key in KeysOfUnion<Union>]?: unknown }
  : Union

/** The blamed keys, beside the other keys of `Given` as `Union` has them. */
// The two are not flattened, so that the compiler prints the first alone, where nothing can crowd a sentence out.
// `Given` fits `Blamed` if that is empty, or blames only an `any`. The compiler's own message then stands.
type Complaint<Union, Given, Plain = PlainMembers<Union>, Values = SetValues<Plain, Given>> =
  Blame<Verdicts<Possible<Plain>, Given, Values>, keyof Values> extends infer Blamed
    ? Given extends Blamed
      ? Union
      : StrayKeys<Plain, Given> extends never
        ? Blamed & { [Key in Exclude<keyof Given & KeysOfUnion<Plain>, keyof Blamed>]?: ValueAt<Plain, Key> }
        : BesideStrayKeys<Union, Blamed[keyof Blamed]>
    : never

/**
 * `Union` itself, unless there is something to say of `Given`. A valid argument stops at the first two tests.
 * @nameable
 */
// `object` is what `Given` is when nothing was inferred. Of that and an empty literal, only the latter takes a string.
export type Judged<Union, Given> = Given extends Union
  ? Union
  : WithCallbacks<Given> extends Union
    ? Union
    : [IsPlain<Given>, keyof Given | (string extends Given ? 'empty' : never)] extends [false, unknown] | [true, never]
      ? Union
      : Complaint<Union, Given>
