// The parameter type for one argument: the union itself, or a type that makes the compiler print a sentence.
import type { MayExceed } from '../generic/early'
import type { Stage, Until } from '../generic/stage'
import type { WillFit } from './inference'
import type { Told } from './inner'

/** `Union` itself, unless there is something to say of `Given`. */
// `Told` is lazy, so the third test leaves the search to the compiler, which ends it at the first sentence.
type Judgement<Union, Given> = Given extends Union
  ? Union
  : WillFit<Given, Union> extends true
    ? Union
    : Given extends Told<Union, Given, 'search'>
      ? Union
      : Told<Union, Given, 'report'>

/** The judgement, or `Union` if a value of a generic type leaves that deferred. */
type Examined<Union, Given> = { generic: Union; known: Judgement<Union, Given> }[Stage<Judgement<Union, Given>>]

/**
 * The parameter type for an argument of the type `Given`. One that fits, or may fit, gets `Union` at once.
 * @nameable
 */
// - `{ id: T } extends { id: string }` is deferred, whatever the constraint of `T` is. `MayExceed` is not. The lookup
//   alone would not do: in JSX, the compiler does not look for misspelt attributes in a generic type.
// - `never` fits too. `Given` is that while a call inside the argument is inferred, as in `connect(read('db'))`.
// - While `Union` is generic the test stays deferred, under this name, and its type parameters are inferred from the last
//   branch. From one explained function to another `Given` is `any`, which would swallow `Union` in a single `Until`.
export type Judged<Union, Given> =
  MayExceed<Until<Given> | Until<Union>, Given, Union> extends true ? Examined<Union, Given> : Union
