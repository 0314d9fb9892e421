// The parameter type for one argument: the union itself, or a type that makes the compiler print a sentence.
import type { IsPlain } from '../shapes/plain'
import type { Complaint } from './complaint'

/** `Given` with a function that fits any callback in place of each `unknown`. */
type WithCallbacks<Given> = {
  [Key in keyof Given]: unknown extends Given[Key] ? (...anything: unknown[]) => never : Given[Key]
}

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
