import { expectTypeOf } from 'expect-type'
import type { Capture } from '../../src/internal/explain/inference'
import type { IsDeferred, IsGeneric, MayExceed } from '../../src/internal/generic/early'
import type { Stage, Until } from '../../src/internal/generic/stage'
import type { Staged } from '../../src/internal/generic/staged'

expectTypeOf<Until<1 | { a: 1 } | unknown>>().toBeNever()
expectTypeOf<Stage<any> | Stage<unknown> | Stage<never> | Stage<1 | null>>().toEqualTypeOf<'known'>()

type Either<T> = { known: 1; generic: 2 }[Stage<T>]
const payloadIsKnown = <T>(value: Either<{ data: T }>): 1 => value
const readAsGeneric = <T>(value: Either<T | null>): 2 => value
const writtenAsGeneric = <T>(): Either<T> => 2
// @ts-expect-error generic code does not see the known entry
const writtenAsKnown = <T>(): Either<T> => 1

type Three<T> = Staged<T, { known: 1; generic: 2; written: 3 }>
expectTypeOf<Three<string>>().toEqualTypeOf<1>()
const read = <T>(value: Three<T>): 2 => value
const written = <T>(): Three<T> => 3
// @ts-expect-error only `written` can be assigned
const writtenAsRead = <T>(): Three<T> => 2

declare function traced<T>(value: Capture<T> | object, rows?: T[]): T
expectTypeOf(traced({ a: 1 })).toEqualTypeOf<{ a: number }>()
expectTypeOf(traced({ a: 1 }, [{ a: 1, b: 1 }])).toEqualTypeOf<{ a: number; b: number }>()

const cast = <T extends { b: 1 }>(draft: Partial<T>) => draft as { a: 1 } | Until<T>
// @ts-expect-error without `Until`, the two do not overlap
const uncast = <T extends { b: 1 }>(draft: Partial<T>) => draft as { a: 1 }

expectTypeOf<[MayExceed<1, 1 | 2, 1>, MayExceed<1, 1, 1 | 2>]>().toEqualTypeOf<[true, false]>()
const atOnce = <T>(): [MayExceed<1, T, 1>, MayExceed<1, T[], object>] => [true, false]

const visible = <T>(): [IsGeneric<T | null, 1>, IsGeneric<{ data: T }, 1>] => [true, false]

type HasId<Shape> = Shape extends { id: 1 } ? 'yes' : 'no'
const deferred = <T>(): [IsDeferred<HasId<{ id: T }>, 1>, IsDeferred<HasId<{ id: 1; other: T }>, 1>] => [true, false]
