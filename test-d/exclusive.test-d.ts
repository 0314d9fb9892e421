import { expectTypeOf } from 'expect-type'
import type { Exclusive } from 'ts-exclusive'
import {
  accepts,
  type Disk,
  type Fits,
  held,
  type IsExact,
  type Repo,
  Size,
  type SourceByHand,
  type Web,
} from './support'

// The truth table.
{
  type Source = Exclusive<Disk | Web>
  accepts<Source>({ path: '.' })
  accepts<Source>(held({ url: 'u', checksum: 'c' }))
  // @ts-expect-error neither
  accepts<Source>({})
  // @ts-expect-error a path excludes a url
  accepts<Source>({ path: '.', url: 'u' })
  // @ts-expect-error the same, where no excess-property check helps
  accepts<Source>(held({ path: '.', url: 'u' }))
  // @ts-expect-error an optional key of the other branch
  accepts<Source>(held({ path: '.', checksum: 'c' }))
  const fromInterface = (disk: Disk): Source => disk
  const asRecord = (source: Source): Record<string, unknown> => source
}

// The result is the union one would write by hand.
expectTypeOf<Exclusive<Disk | Web | Repo>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<Exclusive<Disk | Exclusive<Web | Repo>>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<Exclusive<Disk>>().toEqualTypeOf<{ path: string }>()
expectTypeOf<Exclusive<never>>().toBeNever()
expectTypeOf<Exclusive<{ a: 1 } | { a: 2; b: 1 }>>().toEqualTypeOf<{ a: 1; b?: never } | { a: 2; b: 1 }>()
expectTypeOf<keyof Exclusive<{ a: 1 } | { b: 1 }>>().toEqualTypeOf<'a' | 'b'>()
expectTypeOf<keyof Exclusive<{ 1: 1 } | { [Size.Small]: 1 }>>().toEqualTypeOf<1 | Size.Small>()

// It destructures, narrows and spreads.
{
  type Page = { from: string } & Exclusive<{ to: string } | { count: number }>
  const end = ({ to, count }: Page): string => (to !== undefined ? to : count.toFixed())
  const limit = (page: Page): string | number => page.to ?? page.count
  const copy = (page: Page): Page => ({ ...page, from: '' })
  const rest = ({ from, ...bound }: Page): Exclusive<{ to: string } | { count: number }> => bound
}

// Three literal tags, which reduce an intersection of the branches to `never`.
{
  type Step = Exclusive<{ op: 'add'; n: number } | { op: 'neg' } | { op: 'log'; text: string }>
  accepts<Step>(held({ op: 'neg' }))
  // @ts-expect-error a key of another tag
  accepts<Step>(held({ op: 'neg', n: 1 }))
}

// "Or none".
{
  type Box = Exclusive<{ width: number; height: number } | { color: string } | object>
  accepts<Box>({})
  accepts<Box>({ width: 1, height: 1 })
  // @ts-expect-error half a group
  accepts<Box>({ width: 1 })
  // @ts-expect-error a primitive is no all-optional object
  accepts<Box>(5)
  expectTypeOf<Exclusive<{} | { 1: 1 }>>().toEqualTypeOf<{ 1?: never } | { 1: 1 }>()
  expectTypeOf<Exclusive<object | string>>().toEqualTypeOf<object | string>()
}

// Unset.
expectTypeOf<Exclusive<{ a: 1 } | { b: 1 }, null>>().toEqualTypeOf<{ a: 1; b?: null } | { b: 1; a?: null }>()
expectTypeOf<Exclusive<{ 1: 1 } | { 2: 1 }, false>>().toEqualTypeOf<{ 1: 1; 2?: false } | { 2: 1; 1?: false }>()
expectTypeOf<Fits<{ a: 1; b: undefined }, Exclusive<{ a: 1 } | { b: 1 }, undefined>>>().toEqualTypeOf<true>()
expectTypeOf<Fits<{ a: 1; b: undefined }, Exclusive<{ a: 1 } | { b: 1 }>>>().not.toEqualTypeOf<IsExact>()
type Padded = Exclusive<Disk | Web, undefined | null | false>
// @ts-expect-error 0 cannot mean "not set"
type WrongUnset = Exclusive<Disk | Web, undefined | null | 0>

// Generic payloads can be built, read and inferred.
{
  type Result<T> = Exclusive<{ data: T } | { error: Error }>
  const ok = <T>(data: T): Result<T> => ({ data })
  const unwrap = <T>(result: Result<T>): T => {
    if (result.error) throw result.error
    return result.data
  }
  expectTypeOf(unwrap({ data: 1 })).toEqualTypeOf<number>()
  expectTypeOf(unwrap(ok(1))).toEqualTypeOf<number>()
}

// A generic member: the others' keys can be read at once, and its own count as soon as it is known.
{
  type WithId<Other> = Exclusive<{ readonly id: string } | Other>
  expectTypeOf<WithId<{ id: number; slug: string }>>().toEqualTypeOf<
    { readonly id: string; slug?: never } | { id: number; slug: string }
  >()
  const read = <Other extends Repo>(source: Exclusive<Disk | Web | Other>): unknown[] => [source.path, source.url]
  const hand = <Other extends { id: 1 }>(source: Exclusive<Disk | Other>): Disk | { id: 1 } => source
}

// Recursive types.
type Tree<T> = Exclusive<{ leaf: T } | { left: Tree<T>; right: Tree<T> } | (() => Tree<T>)>
const twins = <T>(leaf: T): Tree<T> => ({ left: { leaf }, right: () => ({ leaf }) })
type Filter = Exclusive<{ all: Filter[] } | { not: Filter } | { not: Filter; field: string } | { field: string }>
accepts<Filter>({ all: [{ not: { field: 'f' } }] })
// @ts-expect-error both, two levels down
accepts<Filter>({ all: [{ not: { field: 'f', all: [] } }] })
