// These also run with `lib: es5` and without `strict`, so they use neither expect-type nor a newer global.
import type { DiscriminatedUnion, OneOf, RequireAtLeastOne, XOR } from 'ts-exclusive'

const both = { a: 1, b: 1 } as const

type Passing = Promise<1> | (symbol & { brand: 1 }) | (bigint & { brand: 1 })
type Input = XOR<{ a: 1 }, { b: 1 }, Passing>
const one: Input = { a: 1 }
// @ts-expect-error two keys
const mixed: Input = both
const key: keyof Exclude<Input, Passing> = 'a'
// @ts-expect-error a promise adds no key
const then: keyof Exclude<Input, Passing> = 'then'
// @ts-expect-error nor does a branded primitive
const brand: keyof Exclude<Input, Passing> = 'brand'

const chosen: OneOf<{ a: 1; b: 1 }> = { a: 1 }
// @ts-expect-error two keys
const twice: OneOf<{ a: 1; b: 1 }> = both

const some: RequireAtLeastOne<{ a: 1; b: 1 }> = both
// @ts-expect-error no key
const none: RequireAtLeastOne<{ a: 1; b: 1 }> = {}

const tagged: DiscriminatedUnion<'k', { x: { a: 1 } }> = { k: 'x', a: 1 }
// @ts-expect-error no such tag
const untagged: DiscriminatedUnion<'k', { x: { a: 1 } }> = { k: 'y', a: 1 }
