// What generic code may assign to a type.

/** `unknown`, but only a value of the same `Keys`, whose `Branches` fit these, can be assigned to it. */
// Nothing fits a deferred conditional with an `infer`, except a like one, whose branches are then compared.
export type Seal<T, Keys, Branches> = T | Keys extends [Keys, infer _] ? unknown : Branches
