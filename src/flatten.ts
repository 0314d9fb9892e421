/** One object type from an intersection. */
// The `& {}` keeps this alias's name out of hovers.
export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {}
