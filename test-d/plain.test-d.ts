import { expectTypeOf } from 'expect-type'
import type { Exclusive } from 'ts-exclusive'
import { accepts, type Disk, type Fits, held } from './support'

type BesideDisk<Member> = Exclusive<Member | Disk>
type Brand = { readonly brand: 'id' }
type Branded = (string & Brand) | (number & Brand) | (bigint & Brand) | (boolean & Brand) | (symbol & Brand)
type Callable = (() => void) | (new () => Disk) | { (): void; cancel(): void }
type Listed = number[] | readonly string[] | [1, 2]
type Keyed = Map<string, 1> | ReadonlyMap<string, 2> | WeakMap<object, 3> | Set<1> | ReadonlySet<2> | WeakSet<object>
type BuiltIn = Date | RegExp | Promise<1> | Uint8Array | ArrayBuffer
// biome-ignore lint/suspicious/noConfusingVoidType: the member under test
type Bare = string | number | bigint | boolean | symbol | null | undefined | void

// Each passes through as it is, and adds no key to the plain member.
expectTypeOf<BesideDisk<Bare>>().toEqualTypeOf<Bare | { path: string }>()
expectTypeOf<BesideDisk<Branded>>().toEqualTypeOf<Branded | { path: string }>()
expectTypeOf<BesideDisk<Callable>>().toEqualTypeOf<Callable | { path: string }>()
expectTypeOf<BesideDisk<Listed>>().toEqualTypeOf<Listed | { path: string }>()
expectTypeOf<BesideDisk<Keyed>>().toEqualTypeOf<Keyed | { path: string }>()
expectTypeOf<BesideDisk<BuiltIn>>().toEqualTypeOf<BuiltIn | { path: string }>()
expectTypeOf<Exclusive<Date | { 1: 1 }>>().toEqualTypeOf<Date | { 1: 1 }>()
expectTypeOf<BesideDisk<any>>().toBeAny()
expectTypeOf<BesideDisk<unknown>>().toBeUnknown()

// An object that shares some keys with a built-in is still plain.
type AlmostSet<Missing extends string> = Omit<
  Record<'size' | 'has' | 'forEach' | 'entries' | 'keys' | 'values', 1>,
  Missing
>
type AlmostSets =
  | AlmostSet<'size'>
  | AlmostSet<'has'>
  | AlmostSet<'forEach'>
  | AlmostSet<'entries'>
  | AlmostSet<'keys'>
  | AlmostSet<'values'>
expectTypeOf<BesideDisk<AlmostSets>['path']>().toEqualTypeOf<string | undefined>()
expectTypeOf<Fits<Disk, Exclude<BesideDisk<Record<PropertyKey, string>>, Disk>>>().toEqualTypeOf<false>()
accepts<BesideDisk<{ name: string; message: string; length: number }>>(held({ name: '', message: '', length: 1 }))
// @ts-expect-error neither an error nor an array, so its keys exclude a path
accepts<BesideDisk<{ name: string; message: string; length: number }>>(held({ path: '.', length: 1 }))

// So is one that has all but one of a set's members.
type LessThanSet<Missing extends string> = keyof BesideDisk<Omit<ReadonlySet<1>, Missing>> & 'path'
type Members = 'size' | 'has' | 'forEach' | 'entries' | 'keys' | 'values'
expectTypeOf<{ [Missing in Members]: LessThanSet<Missing> }>().toEqualTypeOf<Record<Members, 'path'>>()
