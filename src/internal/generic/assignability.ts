// What generic code may assign or cast to a type.

/** `unknown`, but only a value of the same `Keys`, whose `Branches` fit these, can be assigned to it. */
// Nothing fits a deferred conditional with an `infer`, except a like one, whose branches are then compared.
export type Seal<T, Keys, Branches> = T | Keys extends [Keys, infer _] ? unknown : Branches

/** An object with the keys of `T`, which no generic value fits and every one can be cast to. `null` stays `null`. */
export type Unfillable<T> = { [Key in keyof T]-?: never }
