// An index that a rule names on an array or a tuple is a key, as `0` or as `'0'`.
import { expectTypeOf } from 'expect-type'
import type { OneOf, RequireAllOrNone, RequireAtLeastOne, RequireOnlyOne, RequireWith, Variant } from 'ts-exclusive'
import { accepts } from './support'

type Pair = [x?: number, y?: number]

accepts<RequireAtLeastOne<number[], 0>>([1])
// @ts-expect-error it has no first element
accepts<RequireAtLeastOne<number[], 0>>([])
accepts<RequireAtLeastOne<number[], '0'>>([1])
// @ts-expect-error it has no first element
accepts<RequireAtLeastOne<number[], '0'>>([])
accepts<RequireAtLeastOne<number[] | null, 0>>(null)
// @ts-expect-error the array still needs one
accepts<RequireAtLeastOne<number[] | null, 0>>([])

accepts<RequireOnlyOne<Pair, 0 | '1'>>([1])
// @ts-expect-error both are set
accepts<RequireOnlyOne<Pair, 0 | '1'>>([1, 2])
accepts<RequireAllOrNone<Readonly<Pair>, 0 | 1>>([1, 2])
// @ts-expect-error half a pair
accepts<RequireAllOrNone<Readonly<Pair>, 0 | 1>>([1])
accepts<RequireWith<Pair, 0, 1>>([])
// @ts-expect-error an x needs a y
accepts<RequireWith<Pair, 0, 1>>([1])

type Second = RequireAtLeastOne<Pair, '1'>
// @ts-expect-error a pair has no third element
type Third = RequireAtLeastOne<Pair, '2'>

accepts<Variant<Pair, 0>>([1])
// @ts-expect-error the element is not set
accepts<Variant<Pair, 0>>([])

// With no index named, and on a string, there is no rule.
expectTypeOf<RequireOnlyOne<number[]>>().toEqualTypeOf<number[]>()
expectTypeOf<RequireOnlyOne<Pair>>().toEqualTypeOf<Pair>()
expectTypeOf<OneOf<number[]>>().toEqualTypeOf<number[]>()
expectTypeOf<RequireAtLeastOne<string, 0>>().toEqualTypeOf<string>()

const first = <T>(all: RequireAtLeastOne<T[], 0>): T => all[0]
