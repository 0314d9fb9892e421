import { expectTypeOf } from 'expect-type'
import type { OneOf } from 'ts-exclusive'
import { accepts, type Disk, held, type Repo, type SourceByHand, type Web } from './support'

// An object: exactly one key.
expectTypeOf<OneOf<{ readonly dog: string; wolf?: number | undefined }>>().toEqualTypeOf<
  { readonly dog: string; wolf?: never } | { wolf: number; dog?: never }
>()
expectTypeOf<OneOf<{ a: 1 } & { b: 2 }>>().toEqualTypeOf<{ a: 1; b?: never } | { b: 2; a?: never }>()
expectTypeOf<OneOf<{ only?: 1 }>>().toEqualTypeOf<{ only: 1 }>()
expectTypeOf<OneOf<{ a: 1 | null; b: 2 }, null>>().toEqualTypeOf<{ a: 1; b?: null } | { b: 2; a?: null }>()
expectTypeOf<OneOf<{ a: 1; b: 2; [key: string]: unknown }>>().toEqualTypeOf<
  { a: 1; b?: never; [key: string]: unknown } | { b: 2; a?: never; [key: string]: unknown }
>()
expectTypeOf<keyof OneOf<{ a: 1; b: 2 }>>().toEqualTypeOf<'a' | 'b'>()
expectTypeOf<OneOf<{}>>().toBeNever()

// A tuple or a union: exactly one member.
expectTypeOf<OneOf<[Disk, Web, Repo]>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<OneOf<readonly [Disk, Web | Repo]>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<OneOf<Disk | Web | Repo>>().toEqualTypeOf<SourceByHand>()
expectTypeOf<OneOf<[Web]>>().toEqualTypeOf<{ url: string; checksum?: string }>()
expectTypeOf<OneOf<[]>>().toBeNever()
expectTypeOf<OneOf<[{ a: 1 }, { b: 2 }], false>>().toEqualTypeOf<{ a: 1; b?: false } | { b: 2; a?: false }>()
expectTypeOf<OneOf<{ a: 1 } | { b: 2 }, false>>().toEqualTypeOf<{ a: 1; b?: false } | { b: 2; a?: false }>()

// A union is a union, even if its members have the same keys or fit each other.
expectTypeOf<OneOf<{ k: 1; v: 1 } | { k: 2; v: 2 }>>().toEqualTypeOf<{ k: 1; v: 1 } | { k: 2; v: 2 }>()
expectTypeOf<OneOf<{ id: 1; a?: 1 } | { id: 1; b?: 1 }>>().toEqualTypeOf<
  { id: 1; a?: 1; b?: never } | { id: 1; b?: 1; a?: never }
>()

// What is not a plain object passes through.
expectTypeOf<OneOf<Disk[]>>().toEqualTypeOf<Disk[]>()
expectTypeOf<OneOf<[1, 2] | Disk>>().toEqualTypeOf<[1, 2] | { path: string }>()
expectTypeOf<OneOf<Date>>().toEqualTypeOf<Date>()
expectTypeOf<OneOf<Set<1>>>().toEqualTypeOf<Set<1>>()
expectTypeOf<OneOf<boolean>>().toEqualTypeOf<boolean>()
expectTypeOf<OneOf<any>>().toBeAny()
expectTypeOf<OneOf<unknown>>().toBeUnknown()
expectTypeOf<OneOf<never>>().toBeNever()

// Generic payloads and generic choices.
{
  type Result<T> = OneOf<{ data: T; error: Error }>
  const ok = <T>(data: T): Result<T> => ({ data })
  const dataOf = <T>(result: Result<T>): T[] => (result.error ? [] : [result.data])
  expectTypeOf(dataOf(ok(1))).toEqualTypeOf<number[]>()
  accepts<Result<1 | undefined>>({ data: 1 })
  // @ts-expect-error undefined is no choice, whatever T turns out to be
  accepts<Result<1 | undefined>>({ data: undefined })
  const listed = <T>(data: T): OneOf<[{ data: T }, { error: Error }]> => ({ data })
  type Padded<T> = OneOf<{ data: T; error: Error }, null>
  const same = <T>(result: Padded<T>): T[] => (result.error ? [] : [result.data])
  const inferred = (result: Padded<number>) => expectTypeOf(same(result)).toEqualTypeOf<number[]>()
  const united = <T>(data: T): OneOf<{ data: T } | { error: Error }> => ({ data })
  type Wrapped<Choices> = OneOf<Choices>
  expectTypeOf<Wrapped<Disk | Web | Repo>>().toEqualTypeOf<SourceByHand>()
  expectTypeOf<Wrapped<{ a: 1 | undefined }>>().toEqualTypeOf<{ a: 1 }>()
}

// Recursive types, in each form.
type Query = OneOf<{ all: Query[]; not: Query; field: string }>
accepts<Query>({ all: [{ not: { field: 'f' } }] })
// @ts-expect-error both, two levels down
accepts<Query>({ all: [{ not: { field: 'f', all: [] } }] })
type Nullable = OneOf<{ not: Nullable | null; field: string | null }, null>
accepts<Nullable>({ not: { not: null, field: 'f' } })
type Walk = OneOf<{ next: Walk; turn: 'left' } | { next: Walk; turn: 'right' } | { end: true }>
accepts<Walk>(held({ next: { end: true }, turn: 'left' }))
// @ts-expect-error an end excludes a turn
accepts<Walk>(held({ next: { end: true, turn: 'left' }, turn: 'left' }))
type List = OneOf<[{ head: 1; tail: List }, { nil: true }]>
accepts<List>({ head: 1, tail: { nil: true } })

type WithUnset = OneOf<Web, null>
// @ts-expect-error OneOf takes no list of keys: that is RequireOnlyOne
type WithKeys = OneOf<Web, 'url'>

// `object` beside a function's keys does not hide them.
type Route = OneOf<object & (() => void) & { get?: 1; post?: 1 }>
accepts<Route>(Object.assign(() => {}, { get: 1 as const }))
// @ts-expect-error neither key is set
accepts<Route>(() => {})
