// A stage lookup with a third entry, for a type that generic code reads in one form and assigns to in another.
import type { Stage } from './stage'

/**
 * For a generic `Now`: `'written'` where a value is assigned to the type, and `Reads` where a value is read.
 * @nameable
 */
// A distribution is read through its constraint, which is known. An assignment takes the branch as it stands.
type Direction<Now, Reads extends string> = Now extends unknown
  ? { generic: 'written'; known: Reads }[Stage<Now>]
  : never

/** `Entries[Stage<T>]`, except that generic code may assign to it whatever fits `written`, and infers `T` from that. */
// - A value fits a deferred conditional if it fits the true branch, and the test already holds.
// - The mapped type keeps the name of the alias, which a deferred conditional loses when it is instantiated again.
// - A known result takes that name only if it is looked up by two keys. With one for `Reads`, it keeps its own name.
export type Staged<
  T,
  Entries extends { generic: unknown; known: unknown; written: unknown },
  Reads extends string = 'read' | 'named',
  Uses extends string = Direction<Stage<T>, Reads>,
  Read = Entries[Stage<T>],
> = { [Use in Uses]: Use extends 'written' ? Entries['written'] : Read }[Uses]

/** `Written` for that use, and otherwise `Read`. */
// The compiler compares two uses of an alias by their arguments, so both the written and the read forms have to fit.
type Directed<Use, Written, Read> = Use extends 'written' ? Written : Read

/** `Staged`, where what may be assigned is a tagged union of `Members`. */
// The compiler takes any value with the right tag for a `{ tag: 'a' } & T` in a tagged union, whatever `T` is. With
// `Staged`, one generic union would fit another by that gap, and so would the containers of the two.
export type StagedUnion<Members, Read, Uses extends string = Direction<Stage<Members>, 'read' | 'named'>> = {
  [Use in Uses]: Directed<Use, Members, Read>
}[Uses]
