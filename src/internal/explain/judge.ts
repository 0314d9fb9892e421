// The parameter type for one argument: the union itself, or a type that makes the compiler print a sentence.
import type { WillFit } from './inference'
import type { Told } from './inner'

/**
 * `Union` itself, unless there is something to say of `Given`. A valid argument stops at the first two tests.
 * @nameable
 */
// `Told` is lazy, so the third test leaves the search to the compiler, which ends it at the first sentence.
export type Judged<Union, Given> = Given extends Union
  ? Union
  : WillFit<Given, Union> extends true
    ? Union
    : Given extends Told<Union, Given, 'search'>
      ? Union
      : Told<Union, Given, 'report'>
