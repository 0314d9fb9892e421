// The `& {}` keeps this alias's name out of hovers.
/** One object type from an intersection. */
export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}

// A union that a distributive conditional returns takes the name of the user's alias, if there is one, and never ours.
// That name keeps errors short, and lets the compiler infer the alias's type arguments.
/** `Union` itself, open to the user's name for it. */
export type Nameable<Union> = Union extends unknown ? Union : never

// A written `A | B` is distributed in our own declaration, and the result then hovers as our alias.
/** `A | B`, formed only once `A` is known. */
export type Both<A, B> = keyof A extends unknown ? A | B : never
