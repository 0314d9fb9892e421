// The `& {}` keeps this alias's name out of hovers.
/** One object type from an intersection. */
export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}
