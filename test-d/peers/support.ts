export type Fits<Value, Types> = { [Index in keyof Types]: [Value] extends [Types[Index]] ? true : false }
export type EachFits<Types, Bound> = { [Index in keyof Types]: [Types[Index]] extends [Bound] ? true : false }
declare function is<Expected>(): <_Actual extends Expected>() => void
export const onlyOurs = is<[...false[], true]>()
export const allButFirst = is<[false, true, true]>()
export const onlyTheirs = is<[...true[], false]>()

export type A = { a: 1 }
export type B = { b: 1 }
export type C = { c: 1 }
export type Open = { a: 1; [key: string]: unknown }
export type Printable = { a: 1; toString(): string }
