// What generic code may assign to a type.

/** `unknown`, but only a value of the same `Keys`, whose `Row` fits this one, can be assigned to it. */
// Nothing fits a deferred conditional with an `infer`, except a like one, whose branches are then compared.
export type Seal<T, Keys, Row> = T | Keys extends [Keys, infer _] ? unknown : Row
