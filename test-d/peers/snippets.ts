// The differences from pasted snippets in docs/migration.md. Every pair is [theirs, ours].
import { expectTypeOf } from 'expect-type'
import type * as Ours from 'ts-exclusive'
import { type A, type B, type C, type Fits, onlyOurs, onlyTheirs } from './support'

// Each snippet, as it usually works. `ExclusiveUnion` is `Xor` under another name.
type Lacking<Other, Own> = { [Key in Exclude<keyof Other, keyof Own>]?: never }
type Xor<L, R> = L | R extends object ? (L & Lacking<R, L>) | (R & Lacking<L, R>) : L | R
type AnyKey<Union> = Union extends unknown ? keyof Union : never
type Strict<Member, Union = Member> = Member extends unknown
  ? Member & { [Key in Exclude<AnyKey<Union>, keyof Member>]?: never }
  : never
type OnlyOne<T, Keys extends keyof T> = Omit<T, Keys> &
  { [Key in Keys]-?: Required<Pick<T, Key>> & { [Other in Exclude<Keys, Key>]?: undefined } }[Keys]
type AtLeastOne<T> = Partial<T> & { [Key in keyof T]: Pick<T, Key> }[keyof T]
type EachOmit<T, Keys extends PropertyKey> = T extends unknown ? Omit<T, Keys> : never

type Xors<L, R> = [Xor<L, R>, Ours.Either<L, R>]
expectTypeOf<Ours.Without<Exclude<keyof A, keyof B>>>().toEqualTypeOf<Lacking<A, B>>()
onlyTheirs<Fits<A & B, Xors<A | B, C>>>()
onlyTheirs<Fits<A & B, Xors<A | string, B>>>()
const bySnippet = <T extends object>(data: T): Xor<T, B> => data
const byEither = <T extends object>(data: T): Ours.Either<T, B> => data
// @ts-expect-error T may have a key of B's
const byXor = <T extends object>(data: T): Ours.XOR<T, B> => data

type Stricts<Union> = [Strict<Union>, Ours.Exclusive<Union>]
onlyOurs<Fits<{ a: 1; length: 1 }, Stricts<A | string>>>()
onlyOurs<Fits<{ a: 1; length: 1 }, Stricts<A | 1[]>>>()

type Blank = { a: 1 | undefined; b: 1 }
onlyTheirs<Fits<{ a: undefined }, [OnlyOne<Blank, 'a' | 'b'>, AtLeastOne<Blank>, Ours.RequireOnlyOne<Blank>]>>()
onlyTheirs<Fits<{ a: undefined }, [AtLeastOne<Blank>, Ours.RequireAtLeastOne<Blank>]>>()
type Members = Partial<A & B> & ({ x: 1 } | { y: 1 })
onlyTheirs<Fits<A, [OnlyOne<Members, 'a' | 'b'>, Ours.RequireOnlyOne<Members, 'a' | 'b'>]>>()

type TheirMissingKey = EachOmit<A, 'b'>
// @ts-expect-error no such key
type OurMissingKey = Ours.DistributedOmit<A, 'b'>
