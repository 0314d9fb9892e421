// Where a list of type arguments ends.

declare const none: unique symbol

/** The default where a short list ends. No user can write it, unlike `never`, which may have more after it. */
export type NoArgument = typeof none

/** Whether `Argument` was left out. */
// The test runs both ways, since `never` and, without `strictNullChecks`, `null` extend everything.
export type IsLeftOut<Argument> = NoArgument extends Argument ? (Argument extends NoArgument ? true : false) : false
