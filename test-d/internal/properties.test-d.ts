import { expectTypeOf } from 'expect-type'
import type { KnownSides } from '../../src/internal/branches/generic-sides'
import type { IsLeaf } from '../../src/internal/deep/data'
import type { Flatten } from '../../src/internal/shapes/flatten'
import type { AddedKeys, Indexes } from '../../src/internal/shapes/own-keys'
import type { IsPlain } from '../../src/internal/shapes/plain'
import type { Omitted, PickAny, RequiredPart, Untouched } from '../../src/internal/shapes/properties'
import type { Forbid, Present } from '../../src/internal/shapes/unset'
import type { IfPlain, Picked } from '../../src/internal/views/select'

expectTypeOf<Flatten<{ a: 1 } & ({ b: 2 } | { c: 3 })>>().toEqualTypeOf<{ a: 1; b: 2 } | { a: 1; c: 3 }>()

expectTypeOf<[IsPlain<{}>, IsPlain<Date>, IsPlain<unknown>, IsPlain<any>]>().toEqualTypeOf<
  [true, false, false, boolean]
>()
expectTypeOf<RequiredPart<{ a: 1; b?: 1 }>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<AddedKeys<string[] & { a: 1 }> | AddedKeys<Map<1, 1> & { b?: 1 }>>().toEqualTypeOf<'a' | 'b'>()
expectTypeOf<[AddedKeys<Date & { length?: 1 }>, AddedKeys<ReadonlyMap<1, 1> & { a?: 1 }>]>().toEqualTypeOf<
  ['length', 'a']
>()
expectTypeOf<[Indexes<1[]>, Indexes<Date>]>().toEqualTypeOf<[number | `${number}`, never]>()
expectTypeOf<[IsLeaf<{ id: bigint; mark: symbol; on?(): void }>, IsLeaf<{ at: Date }>]>().toEqualTypeOf<[true, false]>()
expectTypeOf<keyof KnownSides<{ a: 1 }, { a: 1 } | { b: 1; toString(): string }>>().toEqualTypeOf<'a' | 'b'>()

expectTypeOf<PickAny<{ readonly a?: 1 }, 'a'>>().toEqualTypeOf<{ readonly a?: 1 }>()
expectTypeOf<Omitted<{ a: 1; readonly b?: 1 }, 'a'>>().toEqualTypeOf<{ readonly b?: 1 }>()
expectTypeOf<[Untouched<{ a: 1; b: 1 }, 'a'>, Untouched<{ a: 1 }, 'a'>]>().toEqualTypeOf<[{ b: 1 }, unknown]>()
expectTypeOf<Picked<{ a: 1; [key: string]: 1 }, 'a' | 'b'>>().toEqualTypeOf<{ a: 1; b?: 1 }>()
expectTypeOf<[IfPlain<{ a: 1 }, 0>, IfPlain<any, 0>, IfPlain<1, 0>]>().toEqualTypeOf<[0, 0, 1]>()

expectTypeOf<[Forbid<'a', never>, Forbid<'a', null>]>().toEqualTypeOf<[{ a?: never }, { a?: null }]>()
expectTypeOf<[Present<1 | null | undefined, null>, Present<null, null>]>().toEqualTypeOf<[1, never]>()
const stays = <T>(value: T): Present<T | undefined, never> => value
