/** `true[] extends Evidence<Found>` holds unless `Found` is known to be `never`. */
// Where `[Found] extends [never]` waits for a generic `Found`, this answers at once, because the compiler simplifies
// the lookup to `true`. It would answer in a helper's own declaration too, so one side must be generic there.
export type Evidence<Found extends PropertyKey> = { [Key in Found]: true }[Found][]

/** `never`, but generic for as long as `Shape` is. In a union, it holds a conditional back. */
export type Until<Shape> = Shape extends unknown ? never : never
