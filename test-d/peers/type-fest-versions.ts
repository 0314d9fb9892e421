// The rows of docs/migration.md that name a version of type-fest. Every list is [type-fest 5, type-fest 6, ours].
import { expectTypeOf } from 'expect-type'
import type * as Essentials from 'ts-essentials'
import type * as Ours from 'ts-exclusive'
import type * as Five from 'type-fest'
import type * as Six from 'type-fest-6'
import type { A, B, C, Fits } from './support'

type Ones<T, Keys extends keyof T & Six.KeysOfUnion<T>> = [
  Five.RequireExactlyOne<T, Keys>,
  Six.RequireExactlyOne<T, Keys>,
  Ours.RequireOnlyOne<T, Keys>,
]
type Pair = { a?: 1; b?: 1 }
type Four = Pair & { c?: 1; d?: 1 }
type OnlyFive = [true, false, false]

// What version 6 mended. ts-essentials is like version 5 in the last.
type Members = Pair & ({ k: 1; x: 1 } | { k: 2; y: 1 })
expectTypeOf<Fits<{ a: 1; k: 1 }, Ones<Members, 'a' | 'b'>>>().toEqualTypeOf<OnlyFive>()
type Nested = [
  Five.RequireExactlyOne<Five.RequireExactlyOne<Four, 'a' | 'b'>, 'c' | 'd'>,
  Six.RequireExactlyOne<Six.RequireExactlyOne<Four, 'a' | 'b'>, 'c' | 'd'>,
  Ours.RequireOnlyOne<Ours.RequireOnlyOne<Four, 'a' | 'b'>, 'c' | 'd'>,
]
expectTypeOf<Fits<A & B & C, Nested>>().toEqualTypeOf<OnlyFive>()
type Bytes = [Five.ExclusifyUnion<Uint8Array | B>, Six.ExclusifyUnion<Uint8Array | B>, Ours.Exclusive<Uint8Array | B>]
expectTypeOf<Fits<{ b: 1; length: 1 }, Bytes>>().toEqualTypeOf<[false, true, true]>()
type Row = { id: 1; a?: 1; b?: 1; [key: string]: unknown }
expectTypeOf<Fits<A, Ones<Row, 'a' | 'b'>>>().toEqualTypeOf<OnlyFive>()
expectTypeOf<Fits<A, [Essentials.RequireAtMostOne<Row, 'a' | 'b'>]>>().toEqualTypeOf<[true]>()

// A member that has none of the keys.
type Apart = [Six.RequireExactlyOne<Pair | C, 'a' | 'b'>, Ours.RequireOnlyOne<Pair | C, 'a' | 'b'>]
expectTypeOf<Fits<A & B & C, Apart>>().toEqualTypeOf<[true, false]>()
expectTypeOf<Fits<C, Apart>>().toEqualTypeOf<[true, true]>()

// An at-least-one on members with different keys.
type Patches = [Six.RequireAtLeastOne<A | B>, Ours.RequireAtLeastOne<A | B>]
expectTypeOf<Fits<A & B, Patches>>().toEqualTypeOf<[true, false]>()
expectTypeOf<Fits<B, Patches>>().toEqualTypeOf<[true, true]>()

expectTypeOf<Six.RequireNone<'a' | 'b'>>().toEqualTypeOf<Ours.Without<'a' | 'b'>>()
// @ts-expect-error version 5 does not export it
type NoNone = Five.RequireNone<'a'>

// @ts-expect-error version 5 takes only known keys
type FiveOmits = Five.DistributedOmit<A, 'b'>
type SixOmits = Six.DistributedOmit<A, 'b'>
// @ts-expect-error and so do we
type WeOmit = Ours.DistributedOmit<A, 'b'>

type Optional = [Five.TaggedUnion<'k', { x?: A }>, Six.TaggedUnion<'k', { x?: A }>]
expectTypeOf<Fits<undefined, Optional>>().toEqualTypeOf<[true, false]>()
expectTypeOf<Fits<A & { k: 'x' }, [...Optional, Ours.DiscriminatedUnion<'k', Required<{ x?: A }>>]>>().toEqualTypeOf<
  [true, true, true]
>()
