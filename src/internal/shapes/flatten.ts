// How a result shows in hovers, errors and declarations.

/** One object type from each intersection: `Flatten<{ a: 1 } & { b: 2 }>` is `{ a: 1; b: 2 }`. */
// The `& {}` keeps this alias's name out of hovers.
export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}

/** `Union`, under the name of the user's alias: with `type A = Named<…>`, a variable hovers as `A`. */
// Only an outermost union or distribution is given the alias's name. Inference between two uses of an alias needs it.
export type Named<Union> = Union extends unknown ? Union : never
