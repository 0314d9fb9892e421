// What `T` is inferred as, where test/generic/ cannot ask it of every export.
import { expectTypeOf } from 'expect-type'
import type { Either, OneOf } from 'ts-exclusive'

type User = { id: number; name: string }

// One key says nothing of the others, so `OneOf` leaves `T` to the other places.
declare function match<T>(value: OneOf<T>, arms: { [Key in keyof T]: (value: T[Key]) => void }): T
expectTypeOf(match({ a: 1 }, { a: (_: number) => {}, b: (_: string) => {} })).toEqualTypeOf<{ a: number; b: string }>()

declare function find<T = User>(by: OneOf<T>): T
expectTypeOf(find({ id: 1 })).toEqualTypeOf<User>()
// @ts-expect-error a user has no such key
find({ wrong: 1 })

// With no other place, `T` is its constraint, and the call still compiles.
declare function send<T extends object>(term: OneOf<T>): void
send({ id: 1 })
// @ts-expect-error it is no object
send(1)

declare function term<T extends object>(given: T & OneOf<T>): T
expectTypeOf(term({ id: 1 })).toEqualTypeOf<{ id: number }>()
// @ts-expect-error two keys
term({ id: 1, name: '' })

// Both sides of `Either` are inferred from.
type Row<T> = Either<{ group: true } & T, { group?: false } & T>
declare function list<T>(rows: Row<T>[], draw: (row: Row<T>) => void): T
declare const rows: ({ group: true; n: 1 } | { group?: false; n: 1 })[]
expectTypeOf(list(rows, (_: Row<{ n: 1 }>) => {}).n).toEqualTypeOf<1>()
