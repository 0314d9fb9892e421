// Each difference in docs/migration.md, against the published packages. Every pair is [theirs, ours].
import { expectTypeOf } from 'expect-type'
import type * as Essentials from 'ts-essentials'
import type * as Ours from 'ts-exclusive'
import type * as TsXor from 'ts-xor'
import type * as Fest from 'type-fest'

type Fits<Value, Types> = { [Index in keyof Types]: [Value] extends [Types[Index]] ? true : false }
type EachFits<Types, Bound> = { [Index in keyof Types]: [Types[Index]] extends [Bound] ? true : false }
declare function is<Expected>(): <_Actual extends Expected>() => void
const onlyOurs = is<[...false[], true]>()
/** For [another peer, ts-essentials, ours], where ts-essentials does as we do. */
const onlyFirst = is<[true, false, false]>()
const allButFirst = is<[false, true, true]>()
const onlyTheirs = is<[...true[], false]>()

type A = { a: 1 }
type B = { b: 1 }
type C = { c: 1 }
type Open = { a: 1; [key: string]: unknown }
type Printable = { a: 1; toString(): string }

// XOR
type Xors<T1, T2> = [TsXor.XOR<T1, T2>, Essentials.XOR<T1, T2>, Ours.XOR<T1, T2>]
type Xors3<T1, T2, T3> = [TsXor.XOR<T1, T2, T3>, Essentials.XOR<T1, T2, T3>, Ours.XOR<T1, T2, T3>]
onlyOurs<Fits<{ k: 'a' }, Xors3<{ k: 'a' }, { k: 'b' }, { k: 'c' }>>>()
onlyTheirs<Fits<A & B, Xors<A | B, C>>>()
onlyOurs<Fits<A, Xors3<A, B, never>>>()
onlyOurs<Fits<5, Xors3<A, B, unknown>>>()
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
type Four = Pair & { c?: 1; d?: 1 }
expectTypeOf<Fits<{}, Ones<Pair, 'a' | 'b'>>>().toEqualTypeOf<[false, false, false]>()
onlyTheirs<Fits<{ a: undefined }, Ones<{ a: 1 | undefined; b: 1 }, 'a' | 'b'>>>()
onlyFirst<Fits<{ a: 1; k: 1 }, Ones<Pair & ({ k: 1; x: 1 } | { k: 2; y: 1 }), 'a' | 'b'>>>()
onlyFirst<
  Fits<
    A & B & C,
    [
      Fest.RequireExactlyOne<Fest.RequireExactlyOne<Four, 'a' | 'b'>, 'c' | 'd'>,
      Essentials.RequireAtMostOne<Essentials.RequireAtMostOne<Four, 'a' | 'b'>, 'c' | 'd'>,
      Ours.RequireOnlyOne<Ours.RequireOnlyOne<Four, 'a' | 'b'>, 'c' | 'd'>,
    ]
  >
>()
onlyTheirs<Fits<A, Ones<{ id: 1; a?: 1; b?: 1; [key: string]: unknown }, 'a' | 'b'>>>()
type Texts = { a?: string; b?: string }
// @ts-expect-error b may be undefined
const byFest = (v: Fest.RequireAtLeastOne<Texts>): string => v.a ?? v.b
// @ts-expect-error neither key can be read
const byEssentials = (v: Essentials.RequireAtLeastOne<Texts>): string => v.a ?? v.b
const byOurs = (v: Ours.RequireAtLeastOne<Texts>): string => v.a ?? v.b
onlyOurs<Fits<{ a?: string }, [Fest.RequireOneOrNone<Texts>, Ours.RequireOneOrNone<Texts>]>>()

// The others of type-fest
type Exclusives<Union> = [Fest.ExclusifyUnion<Union>, Ours.Exclusive<Union>]
onlyTheirs<Fits<{ a: 1; b: 1 }, Exclusives<Open | B>>>()
onlyOurs<Fits<B, Exclusives<Printable | B>>>()
onlyOurs<Fits<{ b: 1; length: 1 }, Exclusives<Uint8Array | B>>>()

type Eithers<T1, T2> = [Fest.MergeExclusive<T1, T2>, Ours.Either<T1, T2>]
onlyTheirs<Fits<A & B, Eithers<A | B, C>>>()
onlyTheirs<Fits<A & B, Eithers<A | string, B>>>()

type Tagged = [Fest.TaggedUnion<'k', { x: A; y: B }>, Ours.DiscriminatedUnion<'k', { x: A; y: B }>]
onlyTheirs<Fits<{ k: 'x' } & A & B, Tagged>>()
onlyOurs<Fits<'a', [keyof Tagged[0], keyof Tagged[1]]>>()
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
