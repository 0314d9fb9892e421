// The parameter type for one argument: the union itself, or a type that makes the compiler print a sentence.
//
// It is found in five steps, from top to bottom. Each gives `Union` if it has a reason to stop, and otherwise asks the next.
// A step's branches name the next step only once. Where a dependent's declarations cannot name `Judged`, the compiler
// prints every branch before it gives TS7056, so each repeat would double that wait.
import type { IsDeferred, IsGeneric, MayExceed } from '../generic/early'
import type { Stage, Until } from '../generic/stage'
import type { IsUnion } from '../shapes/unions'
import type { WillFit } from './inference'
import type { AreTooMany, Told } from './inner'

/**
 * The parameter type for an argument of the type `Given`. Step 1: one that fits, or may fit, gets `Union` at once.
 * @nameable
 */
// `{ id: T } extends { id: string }` is deferred, whatever the constraint of `T` is, and `MayExceed` is not. `never` fits
// too, which `Given` is while a call inside the argument is inferred, as in `connect(read('db'))`.
//
// While either type is generic this step waits, under this name, and `Union` is inferred from its last branch. Each has
// an `Until` of its own, since from one explained function to another `Given` is `any`, which would swallow `Union`.
export type Judged<Union, Given> =
  MayExceed<Until<Given> | Until<Union>, Given, Union> extends true ? UnlessGenericUnion<Union, Given> : Union

/** Step 2: while `Union` is generic, code reads the parameter as `Union`, and so can pass it on. */
type UnlessGenericUnion<Union, Given, Next = UnlessGenericValue<Union, Given>> = {
  generic: Union
  known: Next
}[Stage<Next>]

/** Step 3: an argument such as `{ id: T }`, for which the later steps are deferred, is left to the compiler. */
// Step 2 would not do for this. Its lookup is a generic type, in which JSX does not check for misspelt or weak attributes.
type UnlessGenericValue<Union, Given, Next = UnlessManyWrong<Union, Given>> =
  IsDeferredByValue<Union, Given, Next> extends true ? Union : Next

/** Whether `Next` is deferred by a generic value in `Given`, and not by a generic `Union`. */
// A generic `Union` has to go on to the next step as it is. Any test that waited for it would change what is inferred from it.
type IsDeferredByValue<Union, Given, Next> =
  IsDeferred<Next, Given> extends true ? (IsGeneric<Union, Given> extends true ? false : true) : false

/** Step 4: so is an argument with more than eight wrong members, as a spread of a wide union can have. */
type UnlessManyWrong<Union, Given> = HasManyWrong<Union, Given> extends true ? Union : SentenceIfAny<Union, Given>

/** Whether more than eight members of `Given` do not fit `Union`. */
// Most arguments are no union, and so are spared the count.
type HasManyWrong<Union, Given> = IsUnion<Given> extends true ? AreTooMany<Exclude<Given, Union>> : false

/** Step 5: each member of `Given` that does not fit, and will not once its callbacks are inferred, is searched. */
// `Told` is lazy, so the third test leaves the search to the compiler, which ends it at the first sentence.
type SentenceIfAny<Union, Given> = Given extends Union
  ? Union
  : WillFit<Given, Union> extends true
    ? Union
    : Given extends Told<Union, Given, 'search'>
      ? Union
      : Told<Union, Given, 'report'>
