import { expectTypeOf } from 'expect-type'
import type { DeepExclusive, Exclusive, ExplainedFunction } from 'ts-exclusive'
import { accepts, type Below, type Disk, held, type secret, type token, type Web } from './support'

type Source = Disk | Web
type Checked = Exclusive<Source>
const disk = held({ path: '.' })
const mix = held({ path: '.', url: '/' })

// This stands first, since the compiler measures a variance once. Inference enters the helpers' cycle at another place.
declare function infer<T>(value: DeepExclusive<T>): void
infer(disk as DeepExclusive<Source>)

// Two results are compared by what they hold, not by what they were made from.
type Held<At, Unset extends null = never> = DeepExclusive<{ outer: { inner: { at: At } } }, Unset>
const widen = (narrow: Held<Source>): Held<Source, null> => narrow
// @ts-expect-error it may hold a null
const unpad = (padded: Held<Source, null>): Held<Source> => padded
const one = (disk: Held<Disk>): Held<Source> => disk
// @ts-expect-error it has a path and a url
const both = (mixed: Held<Disk & Web>): Held<Source> => mixed
interface Box<At> {
  value: DeepExclusive<{ inner: { at: At } }>
}
const boxed = (box: Box<Disk>): Box<Source> => box
// @ts-expect-error it has a path and a url
const boxedMix = (box: Box<Disk & Web>): Box<Source> => box
interface Top<T> {
  value: DeepExclusive<T>
}
const top = (box: Top<{ at: Disk }>): Top<{ at: Source }> => box
// @ts-expect-error it has a path and a url
const topMix = (box: Top<{ at: Disk & Web }>): Top<{ at: Source }> => box

// With nothing inside to change, it is `Exclusive`.
expectTypeOf<DeepExclusive<Source | string>>().toEqualTypeOf<Checked | string>()
expectTypeOf<DeepExclusive<Source, null>>().toEqualTypeOf<Exclusive<Source, null>>()
expectTypeOf<[DeepExclusive<any>, DeepExclusive<unknown>, DeepExclusive<never>]>().toEqualTypeOf<
  [any, unknown, never]
>()

// Every place is reached, and modifiers stay.
expectTypeOf<DeepExclusive<{ readonly a?: Source | null }>>().toEqualTypeOf<{ readonly a?: Checked | null }>()
expectTypeOf<DeepExclusive<Source[]>>().toEqualTypeOf<Checked[]>()
expectTypeOf<Below<readonly Source[]>>().toEqualTypeOf<readonly Checked[]>()
expectTypeOf<Below<(Source | Source[])[]>>().toEqualTypeOf<(Checked | Checked[])[]>()
expectTypeOf<Below<readonly [Source, [Source]?, ...1[]]>>().toEqualTypeOf<readonly [Checked, [Checked]?, ...1[]]>()
expectTypeOf<Below<Source[] | [Source[]]>>().toEqualTypeOf<Checked[] | [Checked[]]>()
expectTypeOf<Below<[Source?]>>().toEqualTypeOf<[Checked?]>()
expectTypeOf<Below<Record<string, Source>>>().toEqualTypeOf<Record<string, Checked>>()
expectTypeOf<Below<{ a: { b: Source } } | { c: 1 }>>().toEqualTypeOf<
  { a: { b: Checked }; c?: never } | { c: 1; a?: never }
>()

// An `any`, an `unknown`, a `never` or an optional callback hides no union beside it.
expectTypeOf<Below<{ a: Source; b: any }>['a']>().toEqualTypeOf<Checked>()
expectTypeOf<Below<{ a: Source; b: never }>['a']>().toEqualTypeOf<Checked>()
expectTypeOf<Below<{ a: Source; [key: string]: unknown }>['a']>().toEqualTypeOf<Checked>()
expectTypeOf<Below<{ a: Source; done?(): void; or: string | (() => void) }>['a']>().toEqualTypeOf<Checked>()

// `Unset` holds at every depth.
accepts<DeepExclusive<{ a: [{ b: Source[] }] }, null>>({ a: [{ b: [{ path: '.', url: null }] }] })
// @ts-expect-error by default, null is a value
accepts<DeepExclusive<{ a: [{ b: Source[] }] }>>({ a: [{ b: [{ path: '.', url: null }] }] })
// @ts-expect-error zero cannot be Unset
type Wrong = DeepExclusive<Source, 0>

// Below the top, what is no data stays as it is, and forbids nothing. At the top, a method hides nothing.
declare class Pool {
  private idle: 1
  from: Source
}
interface Runner {
  run(): void
  from: Source
}
type Stays = Pool | Runner | Date | Set<Source> | Promise<Source> | ((from: Source) => Source)
expectTypeOf<Below<Stays | Source>>().toEqualTypeOf<Stays | Checked>()
expectTypeOf<Below<Source[] & { size: 1 }>>().toEqualTypeOf<Source[] & { size: 1 }>()
expectTypeOf<Below<Source[] & { size?: 1 }>>().toEqualTypeOf<Source[] & { size?: 1 }>()
expectTypeOf<Below<Source[] & string>>().toEqualTypeOf<Source[] & string>()
expectTypeOf<[Below<unknown>, Below<any>, Below<object>]>().toEqualTypeOf<[unknown, any, object]>()
expectTypeOf<DeepExclusive<Runner>['from']>().toEqualTypeOf<Checked>()

// An object that requires a symbol key is no data. An optional one, or a signature for symbols, changes nothing.
interface Cell {
  from: Source
  [token]: true
}
interface Derived extends Cell {
  [secret]: true
}
type Branded = { from: Source } & { readonly [secret]: 'brand' }
expectTypeOf<Below<Cell | Derived | Branded | Source>>().toEqualTypeOf<Cell | Derived | Branded | Checked>()
expectTypeOf<Below<{ from: Source; [token]?: true }>['from']>().toEqualTypeOf<Checked>()
expectTypeOf<Below<{ from: Source; [key: symbol]: true }>['from']>().toEqualTypeOf<Checked>()
expectTypeOf<DeepExclusive<Cell>['from']>().toEqualTypeOf<Checked>()

// Below the top, nothing is forbidden in a dictionary with no named key, if it could hold another member's key.
expectTypeOf<Below<Source | Record<string, string>>>().toEqualTypeOf<Checked | Record<string, string>>()
expectTypeOf<Below<Source | Record<string, any>>>().toEqualTypeOf<Checked | Record<string, any>>()
expectTypeOf<Below<Source | Record<`u${string}`, Source>>>().toEqualTypeOf<Checked | Record<`u${string}`, Checked>>()
expectTypeOf<Below<{ 200: 1 } | Record<string, 1>>>().toEqualTypeOf<{ 200: 1 } | Record<string, 1>>()
expectTypeOf<Below<{ '200': 1 } | Record<number, 1>>>().toEqualTypeOf<{ '200': 1 } | Record<number, 1>>()
expectTypeOf<Below<Disk | {}>>().toEqualTypeOf<Exclusive<Disk | {}>>()
accepts<Below<Disk | Record<string, string>>>({ path: '.', rel: 'next' })
// @ts-expect-error at the top, the dictionary forbids a path
accepts<DeepExclusive<Disk | Record<string, string>>>({ path: '.', rel: 'next' })
accepts<Below<Disk | { rel: string; [key: string]: string }>>({ rel: 'next', title: '' })
// @ts-expect-error a dictionary with a named key forbids a path
accepts<Below<Disk | { rel: string; [key: string]: string }>>({ rel: 'next', path: '.' })

// Any other dictionary is an ordinary member, so the union narrows.
const diskOf = (source: Below<Disk | Record<string, never>>): Disk | 0 => (source.path !== undefined ? source : 0)
// @ts-expect-error the source may be empty
const pathOf = (source: Below<Disk | Record<string, never>>): string => source.path
expectTypeOf<Below<Disk | Partial<Record<string, never>>>>().toEqualTypeOf<
  Exclusive<Disk | Partial<Record<string, never>>>
>()
expectTypeOf<Below<Disk | Record<number, 1>>>().toEqualTypeOf<Exclusive<Disk | Record<number, 1>>>()
expectTypeOf<Below<Disk | Record<`x-${string}`, 1>>>().toEqualTypeOf<Exclusive<Disk | Record<`x-${string}`, 1>>>()

// Recursive types: through a key, an array or a tuple.
type Filter = { not: Filter } | { all: Filter[] } | Source
type Tree = Source | Tree[]
type Term = ['not', Term] | ['all', ...Term[]] | ['in', Source]
accepts<DeepExclusive<Filter>>({ all: [{ not: { not: disk } }] })
// @ts-expect-error a path excludes a url
accepts<DeepExclusive<Filter>>({ all: [{ not: { not: mix } }] })
accepts<DeepExclusive<Tree>>([[[disk]]])
// @ts-expect-error a path excludes a url
accepts<DeepExclusive<Tree>>([[[mix]]])
accepts<Below<Term>>(['in', disk])
// @ts-expect-error a path excludes a url
accepts<Below<Term>>(['in', mix])
// A tuple inside itself is left as it is.
accepts<Below<Term>>(['not', ['in', mix]])
type All = { filter: Filter; tree: Tree; term: Term; stays: Stays }
const original = (checked: DeepExclusive<All>): All => checked

// While `T` is generic, it can be passed along. Once it is known, so is the result.
type Boxed<T> = DeepExclusive<{ at: T | Web }>
const pass = <T>(whole: DeepExclusive<T>, boxed: Boxed<T>): [DeepExclusive<T>, Boxed<T>] => [whole, boxed]
expectTypeOf<Boxed<Disk>>().toEqualTypeOf<{ at: Checked }>()

// `ExplainedFunction` takes the same values.
declare const run: ExplainedFunction<(filter: DeepExclusive<Filter>) => void>
run({ all: [{ not: { path: '.' } }] })
// @ts-expect-error a path excludes a url
run({ all: [{ not: { path: '.', url: '/' } }] })

// Two tuples that stand inside each other end too.
type Ping = ['ping', Pong] | 'end'
type Pong = ['pong', Ping]
accepts<Below<Ping>>(['ping', ['pong', 'end']])
// @ts-expect-error a ping holds a pong
accepts<Below<Ping>>(['ping', 'end'])
