// The differences from viem in docs/migration.md. Every pair is [theirs, ours].
import { expectTypeOf } from 'expect-type'
import type * as Ours from 'ts-exclusive'
import type * as Viem from 'viem'
import { type A, type B, type C, type EachFits, type Fits, type Open, onlyOurs, onlyTheirs } from './support'

type Both<Union extends object> = [Viem.OneOf<Union>, Ours.Exclusive<Union, undefined>]

expectTypeOf<Both<A | B>[1]>().toEqualTypeOf<Both<A | B>[0]>()
expectTypeOf<Fits<A & B, [...Both<A & B>, Ours.OneOf<A & B>]>>().toEqualTypeOf<[true, true, false]>()
expectTypeOf<Fits<A & B, [Viem.OneOf<A | B, A & B>, Ours.MergedUnion<A, B>]>>().toEqualTypeOf<[true, true]>()
// @ts-expect-error it takes objects only
type TheirPrimitive = Viem.OneOf<A | string>
type OurPrimitive = Ours.Exclusive<A | string>
onlyOurs<EachFits<Both<(() => 1) | B>, (() => 1) | B>>()
onlyTheirs<Fits<{ a: 1; b: 1 }, Both<Open | B>>>()

type Shared = (A & C) | (B & C)
expectTypeOf<Ours.DistributedOmit<Shared, 'c'>>().branded.toEqualTypeOf<Viem.UnionOmit<Shared, 'c'>>()
expectTypeOf<Ours.DistributedPick<Shared, 'c'>>().branded.toEqualTypeOf<Viem.UnionPick<Shared, 'c'>>()
