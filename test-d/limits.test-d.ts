// The limits of known types, each with its way round. docs/limits.md has the common ones, and those that give no error.
import type {
  DeepExclusive,
  DiscriminatedUnion,
  DistributedOmit,
  Loose,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOneOrNone,
  RequireOnlyOne,
  RequireWith,
  Variant,
  XOR,
} from 'ts-exclusive'
import { accepts, type Below, type Disk, type Variable, type Web } from './support'

type Source = XOR<Disk, Web>

// A key that no branch has is reported only in a literal, and a type with fewer keys can hide a mix.
// @ts-expect-error a literal's own keys are checked
accepts<Source>({ path: '.', depth: 1 })
accepts<Source>({ path: '.', ...{ depth: 1 } })
const both = { path: '.', url: '/' }
// @ts-expect-error the mix is seen
accepts<Source>(both)
accepts<Source>(both as Disk)

// Writes are not checked. Make the keys readonly.
const mixes = (source: Source) => (source.url = '/')
// @ts-expect-error url is read-only
const frozen = (source: Readonly<Source>) => (source.url = '/')

// Built-in types do not keep the rule. Use the views.
type Saved = { id?: number } & Source
accepts<Omit<Saved, 'id'>>(both)
// @ts-expect-error a path excludes a url
accepts<DistributedOmit<Saved, 'id'>>(both)
// @ts-expect-error a path still excludes a url
accepts<Partial<Saved>>(both)
accepts<Loose<Saved>>(both)
accepts<Partial<Variant<Saved, 'url'>>>({ checksum: '' })
// @ts-expect-error it asks for a url of type never
accepts<Required<Saved>>({ id: 1, path: '.' })
// @ts-expect-error Saved is a union
interface Extended extends Saved {}

// A computed key is widened. Write each case out.
// @ts-expect-error the key becomes an index signature
const computed = (key: 'path' | 'url'): Source => ({ [key]: '' })
const branched = (key: 'path' | 'url'): Source => (key === 'path' ? { path: '' } : { url: '' })

// A callback's parameter is an implicit `any` where the branches disagree. Annotate it.
type Field = XOR<{ text?: true; onChange(value: string): void }, { digits?: number; onChange(value: number): void }>
// @ts-expect-error nothing tells the branches apart
accepts<Field>({ onChange: (value) => void value })
accepts<Field>({ onChange: (value: string) => void value })

// Only a comparison with the value of an unset key narrows everywhere.
const byValue = ({ path, url }: Source): string => (path !== undefined ? path : url)
// @ts-expect-error path may be ''
const byTruth = ({ path, url }: Source): string => (path ? path : url)
// @ts-expect-error path no longer tells the branches apart
const byDefault = ({ path = '.', url }: Source): string => (path !== undefined ? path : url)
declare const props: Source
// biome-ignore lint/style/useConst: the limit is about `let`
let { path, url } = props
// @ts-expect-error a `let` does not link the keys
const apart: string = path !== undefined ? path : url

type Three<Unset extends null | false = never, Value = 1> = OneOf<{ a: Value; b: Value; c: Value }, Unset>
// @ts-expect-error c may be undefined
const chained = (v: Three<never, string>): string => v.a ?? v.b ?? v.c
// biome-ignore format: the brackets are the way round
const bracketed = (v: Three<never, string>): string => v.a ?? (v.b ?? v.c)
// @ts-expect-error a may be null
const notUndefined = (v: Three<null>): 1 => (v.a !== undefined ? v.a : 1)
const notNull = (v: Three<null>): 1 => (v.a != null ? v.a : v.b != null ? v.b : v.c)
const notFalse = (v: Three<false>): 1 => (v.a ? v.a : v.b ? v.b : v.c)

// On a one-or-none, a comparison narrows only the key. Use a guard.
type AtMostOne = RequireOneOrNone<{ path: string; url: string }>
declare function isDisk(source: AtMostOne): source is Variant<AtMostOne, 'path'>
// @ts-expect-error the path is still optional in source
const keyOnly = (source: AtMostOne) => source.path !== undefined && accepts<Disk>(source)
const guarded = (source: AtMostOne) => isDisk(source) && accepts<Disk>(source)

// A rule keeps each key to its own type only if `T` lets the key be left out.
type Flags<T extends { a?: boolean; b?: string }> = T & RequireOnlyOne<T, 'a' | 'b', false>
// @ts-expect-error T requires b
accepts<Flags<{ a: boolean; b: string }>>({ a: true })
accepts<Flags<{ a?: boolean; b?: string }>>({ a: true })

// A result with two type parameters does not narrow by a key. Give it a tag.
const untagged = <T, E>(result: XOR<{ data: T }, { error: E }>, other: T): T =>
  // @ts-expect-error E may be undefined
  result.error === undefined ? result.data : other
const tagged = <T, E>(result: XOR<{ ok: true; data: T }, { ok: false; error: E }>, other: T): T =>
  result.ok ? result.data : other

// A chosen key of type `unknown` may hold `undefined`. Write `{} | null`.
accepts<OneOf<{ data: unknown; error: Error }>>({ data: undefined })
// @ts-expect-error undefined is no value
accepts<OneOf<{ data: {} | null; error: Error }>>({ data: undefined })

// A member cannot be an array, a promise, a map or a dictionary of the type itself, since the compiler reads its element
// type. Declare that member as an interface, or move it outside.
// @ts-expect-error the array is read while Inside is being defined
type Inside = XOR<Inside[], { not: Inside }, { field: string }>
type Outside = Outside[] | XOR<{ not: Outside }, { field: string }>

// Each `&` of two rules multiplies the branches, and the compiler's limit is 100,000. Put some rules under a key.
type P<N extends number> = OneOf<Record<`on${N}` | `off${N}`, true>>
type Eight = P<1> & P<2> & P<3> & P<4> & P<5> & P<6> & P<7> & P<8>
type Nine = P<9> & P<10> & P<11> & P<12> & P<13> & P<14> & P<15> & P<16> & P<17>
// @ts-expect-error TS2590: 131,072 branches
type Flat = Eight & Nine
type Grouped = { first: Eight; second: Nine }

// In a `RequireWith`, a member with none of `Keys` stays as it is. Add the rule's `Unset` to its key's own type.
type Locked<Key> = RequireWith<{ is: 'tls'; pass?: 1; key?: 1 } | { is: 'ssh'; key?: Key }, 'pass', 'key', null>
// @ts-expect-error its key does not take the rule's Unset
accepts<Locked<1>>({ is: 'ssh', key: null })
accepts<Locked<1 | null>>({ is: 'ssh', key: null })

// A rule on a class drops its private members. Intersect it with the class.
declare class Query {
  private sent: boolean
  id?: number
  mail?: string
}
// @ts-expect-error it is a copy of the public keys
const dropped = (query: RequireOnlyOne<Query>): Query => query
const kept = (query: Query & RequireOnlyOne<Query>): Query => query

// A function that requires a rule's keys is rebuilt, and keeps only its last signature. Declare the keys with `?`.
type Route<Keys> = { (): void; (to: string): void } & Keys
// @ts-expect-error the first signature is gone
const required = (route: RequireOnlyOne<Route<{ get: 1; post: 1 }>>) => route()
const optional = (route: RequireOnlyOne<Route<{ get?: 1; post?: 1 }>>) => route()

// A rule on an array's indexes has to name `0`, or the compiler does not count a literal's elements. Tuples are fine.
// @ts-expect-error the literal is typed as number[]
accepts<RequireAtLeastOne<number[], 1>>([1, 2])
accepts<RequireAllOrNone<number[], 0 | 1>>([1, 2])

// A rule on a dictionary counts only the keys that it names.
accepts<RequireAtLeastOne<Record<string, number>>>({})
// @ts-expect-error named keys are counted
accepts<RequireAtLeastOne<Record<string, number>, 'a' | 'b'>>({})

// A dictionary's value type applies to the keys beside it. Write an empty branch as `{}`, and put a dictionary under a key.
// @ts-expect-error the empty branch forbids the id too
accepts<{ id: number } & XOR<{ note: string }, Record<string, never>>>({ id: 1 })
accepts<{ id: number } & XOR<{ note: string }, {}>>({ id: 1 })
// @ts-expect-error the tag is no number
accepts<DiscriminatedUnion<'is', { counts: Record<string, number> }>>({ is: 'counts' })
accepts<DiscriminatedUnion<'is', { counts: { by: Record<string, number> } }>>({ is: 'counts', by: {} })

// A `ThisType` counts only outside.
accepts<XOR<{ get(): number } & ThisType<{ size: number }>, { value: 1 }>>({
  get() {
    // @ts-expect-error this is the branch
    return this.size
  },
})
accepts<XOR<{ get(): number }, { value: 1 }> & ThisType<{ size: number }>>({
  get() {
    return this.size
  },
})

// In `DeepExclusive`, rules that are joined with `&` can let a union under one of their keys mix.
type Job = { name?: string; id?: number; step?: { run: string } | { uses: string } }
type Named = RequireOnlyOne<Job, 'name' | 'id'>
type Busy = RequireAtLeastOne<Job, 'step' | 'id'>
accepts<DeepExclusive<Job, never, [Job, Named & Busy]>>({ name: '', step: { run: '', uses: '' } })
// @ts-expect-error with a pair for each rule, it cannot
accepts<DeepExclusive<Job, never, [Job, Named] | [Job, Busy]>>({ name: '', step: { run: '', uses: '' } })
accepts<DeepExclusive<Job, never, [Job, Named] | [Job, Busy]>>({ name: '', step: { run: '' } })

// These pairs and rules do nothing. Write `[Target, Rule]` with the very type, and join pairs with `|`.
type Valued = RequireOnlyOne<Variable, 'value' | 'file'>
// @ts-expect-error a variable has a value or a file
accepts<Below<Variable, [Variable, Valued] | [Disk, Disk]>>({ name: '' })
accepts<Below<Variable, [Variable, Valued] & [Disk, Disk]>>({ name: '' })
accepts<Below<Variable, [Valued, Variable]>>({ name: '' })
accepts<Below<Readonly<Variable>, [Variable, Valued]>>({ name: '' })
accepts<Below<Variable & { id?: 1 }, [Variable, Valued]>>({ name: '' })
accepts<Below<Promise<Variable>, [Variable, Valued]>>(Promise.resolve({ name: '' }))
accepts<Below<Variable, RequireOnlyOne<Variable, 'value' | 'file', null>>>({ name: '' })

// Several rules without a pair weaken each other. Give each its pair.
type Needs = RequireWith<Variable, 'file', 'value'>
accepts<Below<Variable, Valued | Needs>>({ name: '' })
// @ts-expect-error the first rule holds too
accepts<Below<Variable, [Variable, Valued] | [Variable, Needs]>>({ name: '' })

// A rule on a union of members that have over 300 keys and a pattern key. Put the rule on what they share.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
interface Shared extends Partial<Record<`k${0 | 1 | 2 | 3}${Digit}${Digit}`, string>> {
  [data: `data-${string}`]: unknown
}
interface Link extends Shared {
  href: string
}
interface Button extends Shared {
  disabled?: boolean
}
// @ts-expect-error TS2590, as `keyof` gives
type OnUnion = RequireOnlyOne<Link | Button, 'k000' | 'k001'>
type OnShared = XOR<Link, Button> & RequireOnlyOne<Shared, 'k000' | 'k001'>

// These take the compiler seconds to reach, or need declaration emit, so they have no assertion.
// - Ten unions of tuples that all refer to each other give TS2589 in `DeepExclusive`. Wrap only the parts around them.
// - An at-least-one on all 100 keys of a 50-way exclusive union gives TS2589. Put the rule on the plain union.
// - An inferred type that holds part of a large `DeepExclusive` can give TS4023 or TS7056 when it is emitted. Annotate it.
