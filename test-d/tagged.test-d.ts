import { expectTypeOf } from 'expect-type'
import type { DiscriminatedUnion, MergedUnion } from 'ts-exclusive'
import { accepts, type Disk, held, type Repo, Size, type token } from './support'

interface Failure {
  error: Error
}
interface States {
  idle: {}
  loading: { readonly progress?: number }
  failed: Failure
}
type Load = DiscriminatedUnion<'status', States>

expectTypeOf<Load>().toEqualTypeOf<
  | { status: 'idle'; progress?: never; error?: never }
  | { status: 'loading'; readonly progress?: number; error?: never }
  | { status: 'failed'; error: Error; progress?: never }
>()
accepts<Load>(held({ status: 'loading', progress: 1 }))
// @ts-expect-error a key of another variant
accepts<Load>(held({ status: 'loading', progress: 1, error: new Error() }))
const show = ({ status, error }: Load): string => (status === 'failed' ? error.message : status)

// Tags selects. Numbers, symbols and enums are tags too.
expectTypeOf<DiscriminatedUnion<'status', States, 'idle' | 'failed'>>().toEqualTypeOf<
  { status: 'idle'; error?: never } | { status: 'failed'; error: Error }
>()
expectTypeOf<DiscriminatedUnion<'code', { 200: {}; [token]: {}; [Size.Small]: {} }>['code']>().toEqualTypeOf<
  200 | typeof token | Size.Small
>()

// A payload may be a union, have an index signature, or repeat its tag.
expectTypeOf<DiscriminatedUnion<'k', { x: { a: 1 } | { b: 1 } }>>().toEqualTypeOf<
  { k: 'x'; a: 1; b?: never } | { k: 'x'; b: 1; a?: never }
>()
accepts<DiscriminatedUnion<'k', { x: Record<string, unknown>; y: Disk }>>({ k: 'x', more: 1 })
expectTypeOf<DiscriminatedUnion<'k', { x: { k: 'x' }; y: { k: string } }>['k']>().toEqualTypeOf<'x' | 'y'>()

// Generic and recursive variants.
{
  type Async<T> = DiscriminatedUnion<'status', { done: { data: T }; failed: Failure }>
  const done = <T>(data: T): Async<T> => ({ status: 'done', data })
  const read = <T>({ status, data, error }: Async<T>): T | string => (status === 'done' ? data : error.message)
  type Spread<T extends object> = DiscriminatedUnion<'k', { x: T }>
  expectTypeOf<Spread<Disk>>().toEqualTypeOf<{ k: 'x'; path: string }>()
  type ByKind<Variants extends Record<keyof Variants, object>> = DiscriminatedUnion<'status', Variants>
  expectTypeOf<ByKind<States>>().toEqualTypeOf<Load>()
}
type Expression = DiscriminatedUnion<'op', { neg: { of: Expression }; num: { value: number } }>
accepts<Expression>({ op: 'neg', of: { op: 'num', value: 1 } })
// @ts-expect-error a negation has no value
accepts<Expression>({ op: 'neg', of: { op: 'num', value: 1 }, value: 1 })

// Bad input.
type Fine = [DiscriminatedUnion<'k', States, 'idle'>, DiscriminatedUnion<'k', { x: { call: 1; length: 1 } }>]
type Wrong = [
  // @ts-expect-error a tag without a variant
  DiscriminatedUnion<'k', States, 'done'>,
  // @ts-expect-error a tag key that is no key
  DiscriminatedUnion<Disk, States>,
  // @ts-expect-error a string is no variant
  DiscriminatedUnion<'k', { x: string }>,
  // @ts-expect-error nor is a number
  DiscriminatedUnion<'k', { x: number }>,
  // @ts-expect-error nor is a variant that may be missing
  DiscriminatedUnion<'k', { x?: {} }>,
  // @ts-expect-error nor an array
  DiscriminatedUnion<'k', { x: Disk[] }>,
  // @ts-expect-error nor a function
  DiscriminatedUnion<'k', { x: () => void }>,
  // @ts-expect-error nor a date
  DiscriminatedUnion<'k', { x: Date }>,
  // @ts-expect-error nor a pattern
  DiscriminatedUnion<'k', { x: RegExp }>,
  // @ts-expect-error nor a promise
  DiscriminatedUnion<'k', { x: Promise<Disk> }>,
  // @ts-expect-error the payload's own `k` cannot hold the tag
  DiscriminatedUnion<'k', { x: { k: number } }>,
]

// MergedUnion makes every key readable and forbids none.
expectTypeOf<MergedUnion<Disk, Repo>>().toEqualTypeOf<
  | { path: string; remote?: string; readonly branch?: string }
  | { remote: string; readonly branch?: string; path?: string }
>()
expectTypeOf<MergedUnion<{ a: 1 } | { a: 2 } | string, { b: 1; length: 1 }>>().toEqualTypeOf<
  { a: 1; b?: 1; length?: 1 } | { a: 2; b?: 1; length?: 1 } | { b: 1; length: 1; a?: 1 | 2 } | string
>()
accepts<MergedUnion<{ valueOf(): 1 }, { a: 1 }>>({ a: 1 })
expectTypeOf<MergedUnion<Date, { a: 1 }>>().toEqualTypeOf<Date | { a: 1 }>()
expectTypeOf<MergedUnion<{ id: 1; [key: string]: unknown }, { a: 1 }>>().toEqualTypeOf<
  { id: 1; [key: string]: unknown; a?: unknown } | { a: 1; id?: 1 }
>()
{
  type Outcome<T> = MergedUnion<{ ok: true; data: T }, { ok: false; error: Error }>
  const read = <T>({ ok, data, error }: Outcome<T>): T | string => (ok ? data : error.message)
  const stale = <T>(data: T): Outcome<T> => ({ ok: false, error: new Error(), data })
  // @ts-expect-error a side's own key is still required
  const bare = <T>(data: T): Outcome<T> => ({ ok: false, data })
}
type Link = MergedUnion<{ next: Link }, { end: true }>
accepts<Link>({ next: { end: true }, end: true })

// `Record<string, never>` is the empty payload, also through a generic alias.
{
  type With<Idle extends object> = DiscriminatedUnion<'is', { idle: Idle; busy: { done: number } }>
  type Direct = DiscriminatedUnion<'is', { idle: Record<string, never>; busy: { done: number } }>
  expectTypeOf<Direct>().toEqualTypeOf<With<{}>>()
  expectTypeOf<With<Record<PropertyKey, never>>>().toEqualTypeOf<With<{}>>()
  accepts<Direct>({ is: 'idle' })
  // @ts-expect-error done belongs to another variant
  accepts<Direct>({ is: 'idle', done: 1 })
  // Any other dictionary stays.
  accepts<With<Record<string, string>>>({ is: 'idle', note: '' })
}

// With generic `Tags`, the tag is one of them.
{
  type Events = { open: { url: string }; close: { code: number } }
  const tagOf = <Tag extends keyof Events>(event: DiscriminatedUnion<'type', Events, Tag>): Tag => event.type
  // @ts-expect-error it may be another
  const isOpen = <Tag extends keyof Events>(event: DiscriminatedUnion<'type', Events, Tag>): 'open' => event.type
}

// One generic union is no other, and a container of one gets the verdicts of its contents.
{
  type Reply<T extends object> = DiscriminatedUnion<'is', { ok: T; stale: T; failed: Failure }>
  const wider = <A extends B, B extends object>(reply: Reply<A>): Reply<B> => reply
  // @ts-expect-error an A is no B
  const other = <A extends object, B extends object>(reply: Reply<A>): Reply<B> => reply
  const eitherTag = <T extends object>(data: T, is: 'ok' | 'stale'): Reply<T> => ({ ...data, is })

  type Of<Map extends Record<string, object>, Tag extends keyof Map = keyof Map> = DiscriminatedUnion<'is', Map, Tag>
  const logged = <Map extends Record<string, object>, Tag extends keyof Map>(one: Of<Map, Tag>): Of<Map> => one
  // @ts-expect-error it may have another tag
  const chosen = <Map extends Record<string, object>, Tag extends keyof Map>(any: Of<Map>): Of<Map, Tag> => any
}

// An empty dictionary is no payload, though it stands in a union or has symbol keys.
accepts<DiscriminatedUnion<'is', { none: Record<string, never> | Disk }>>({ is: 'none' })
accepts<DiscriminatedUnion<'is', { none: { [key: string]: never; [mark: symbol]: 1 } }>>({ is: 'none' })
