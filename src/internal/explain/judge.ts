// The parameter type for one argument: the union itself, or a type that makes the compiler print a sentence.
import type { IsPlain, PlainMembers } from '../shapes/plain'
import type { Blame } from './blame'
import type { Complaint } from './complaint'
import type { SetValues } from './values'
import type { Verdicts } from './verdicts'

/** `Given` with a function that fits any callback in place of each `unknown`. */
type WithCallbacks<Given> = {
  [Key in keyof Given]: unknown extends Given[Key] ? (...anything: unknown[]) => never : Given[Key]
}

/** For an object that does not fit: from its values to the verdicts, the mistakes and the complaint. */
type Examined<
  Union,
  Given,
  Plain = PlainMembers<Union>,
  Values = SetValues<Plain, Given>,
  Mistakes = Blame<Verdicts<Plain, Given, Values>, Values>,
> = [Mistakes] extends [never] ? Union : Complaint<Mistakes, Union, Plain, Given>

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
      : Examined<Union, Given>
