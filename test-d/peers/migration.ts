// Each difference in docs/migration.md, against the published packages. Every pair is [theirs, ours].
// It runs with each version of type-fest, as the other files do. What differs between those is in type-fest-versions.ts.
import { expectTypeOf } from 'expect-type'
import type * as Essentials from 'ts-essentials'
import type * as Ours from 'ts-exclusive'
import type * as TsXor from 'ts-xor'
import type * as Fest from 'type-fest'

import {
  type A,
  allButFirst,
  type B,
  type C,
  type EachFits,
  type Fits,
  type Open,
  onlyOurs,
  onlyTheirs,
  type Printable,
} from './support'

// XOR
type Xors<T1, T2> = [TsXor.XOR<T1, T2>, Essentials.XOR<T1, T2>, Ours.XOR<T1, T2>]
type Xors3<T1, T2, T3> = [TsXor.XOR<T1, T2, T3>, Essentials.XOR<T1, T2, T3>, Ours.XOR<T1, T2, T3>]
onlyOurs<Fits<{ k: 'a' }, Xors3<{ k: 'a' }, { k: 'b' }, { k: 'c' }>>>()
onlyTheirs<Fits<A & B, Xors<A | B, C>>>()
onlyOurs<Fits<A, Xors3<A, B, never>>>()
type AgainstTsXor<T1, T2> = [TsXor.XOR<T1, T2>, Ours.XOR<T1, T2>]
onlyOurs<Fits<{ a: 2 }, AgainstTsXor<A, unknown>>>()
onlyOurs<Fits<{ a: 2 }, Xors<A, unknown>>>()
onlyOurs<Fits<5, AgainstTsXor<A, any>>>()
type Readable<Types> = { [Index in keyof Types]: keyof Types[Index] }
onlyTheirs<Fits<'a', Readable<AgainstTsXor<A, Date>>>>()
onlyTheirs<Fits<'a', Readable<AgainstTsXor<A, 1[]>>>>()
onlyTheirs<Fits<'a', Readable<AgainstTsXor<A, Map<1, 1>>>>>()
onlyTheirs<Fits<'a', Readable<AgainstTsXor<A, Promise<1>>>>>()
onlyOurs<Fits<null, AgainstTsXor<A, null>>>()
allButFirst<EachFits<Xors<() => 1, B>, (() => 1) | B>>()
onlyOurs<Fits<{ b: 1; more: 1 }, Xors<Open, B>>>()
onlyOurs<Fits<B, Xors<Printable, B>>>()

// Rules between keys
type Ones<T extends object, Keys extends keyof T> = [
  Fest.RequireExactlyOne<T, Keys>,
  Essentials.RequireAtMostOne<T, Keys>,
  Ours.RequireOnlyOne<T, Keys>,
]
type Pair = { a?: 1; b?: 1 }
expectTypeOf<Fits<{}, Ones<Pair, 'a' | 'b'>>>().toEqualTypeOf<[false, false, false]>()
onlyTheirs<Fits<{ a: undefined }, Ones<{ a: 1 | undefined; b: 1 }, 'a' | 'b'>>>()
type Texts = { a?: string; b?: string }
// @ts-expect-error b may be undefined
const byFest = (v: Fest.RequireAtLeastOne<Texts>): string => v.a ?? v.b
// @ts-expect-error neither key can be read
const byEssentials = (v: Essentials.RequireAtLeastOne<Texts>): string => v.a ?? v.b
const byOurs = (v: Ours.RequireAtLeastOne<Texts>): string => v.a ?? v.b
onlyOurs<Fits<{ a?: string }, [Fest.RequireOneOrNone<Texts>, Ours.RequireOneOrNone<Texts>]>>()
type SetA = { a: string } | undefined
const festNarrows = (x: Fest.RequireOneOrNone<Texts>): SetA => (x.a !== undefined ? x : undefined)
// @ts-expect-error a is optional in its own branch
const oursDoesNot = (x: Ours.RequireOneOrNone<Texts>): SetA => (x.a !== undefined ? x : undefined)
const wayRound = (x: Ours.OneOf<Texts> | Ours.Without<keyof Texts>): SetA => (x.a !== undefined ? x : undefined)
const essentialsIn = (x: Essentials.RequireAtLeastOne<Texts>): string => ('a' in x ? x.a : '')
// @ts-expect-error a may be there and undefined
const oursIn = (x: Ours.RequireAtLeastOne<Texts>): string => ('a' in x ? x.a : '')

// The others of type-fest
type Exclusives<Union> = [Fest.ExclusifyUnion<Union>, Ours.Exclusive<Union>]
onlyTheirs<Fits<{ a: 1; b: 1 }, Exclusives<Open | B>>>()
onlyOurs<Fits<B, Exclusives<Printable | B>>>()

type Eithers<T1, T2> = [Fest.MergeExclusive<T1, T2>, Ours.Either<T1, T2>]
onlyTheirs<Fits<A & B, Eithers<A | B, C>>>()
onlyTheirs<Fits<A & B, Eithers<A | string, B>>>()

type Tagged = [Fest.TaggedUnion<'k', { x: A; y: B }>, Ours.DiscriminatedUnion<'k', { x: A; y: B }>]
onlyTheirs<Fits<{ k: 'x' } & A & B, Tagged>>()
onlyOurs<Fits<'a', [keyof Tagged[0], keyof Tagged[1]]>>()
const taggedIn = (x: Tagged[0]): 1 => ('a' in x ? x.a : x.b)
// @ts-expect-error a may be there and undefined
const ourTaggedIn = (x: Tagged[1]): 1 => ('a' in x ? x.a : 1)
type TheirOptional = Fest.TaggedUnion<'k', { x?: A }>
// @ts-expect-error a variant may not be missing
type OurOptional = Ours.DiscriminatedUnion<'k', { x?: A }>
interface Payload {
  a: 1
}
// @ts-expect-error an interface has no index signature
type TheirInterface = Fest.TaggedUnion<'k', { x: Payload }>
type OurInterface = Ours.DiscriminatedUnion<'k', { x: Payload }>

onlyTheirs<Fits<{}, [Fest.DistributedOmit<Open, 'b'>, Ours.DistributedOmit<Open, 'b'>]>>()
onlyOurs<
  EachFits<
    [Fest.DistributedOmit<(A & B) | (() => 1), 'a'>, Ours.DistributedOmit<(A & B) | (() => 1), 'a'>],
    B | (() => 1)
  >
>()
onlyOurs<EachFits<[Fest.DistributedPick<A | string, 'a'>, Ours.DistributedPick<A | string, 'a'>], A | string>>()
onlyOurs<Fits<{}, [Fest.DistributedPick<Open, 'b'>, Ours.DistributedPick<Open, 'b'>]>>()

// The same results under other names.
expectTypeOf<Ours.Loose<(A & C) | (B & C)>>().toEqualTypeOf<Fest.AllUnionFields<(A & C) | (B & C)>>()
expectTypeOf<keyof Ours.Loose<A | B>>().toEqualTypeOf<Fest.KeysOfUnion<A | B>>()

// Our side of the difference from ts-safe-union.
declare class Pool {
  private open: true
}
onlyTheirs<EachFits<[Ours.Either<Pool, Pool>, Ours.MergedUnion<Pool, Pool>], Pool>>()
onlyTheirs<EachFits<[Pool, Ours.DiscriminatedUnion<'k', { x: Pool }>], Pool>>()
