import { expectTypeOf } from 'expect-type'
import type { RequireAllOrNone, RequireAtLeastOne, RequireOneOrNone, RequireOnlyOne, RequireWith } from 'ts-exclusive'
import { accepts, type Disk, held, type Web } from './support'

interface Link {
  readonly kind: string
  note?: string
  readonly id?: number
  slug: string
}
type Keys = 'id' | 'slug'

// Each result is the union one would write by hand.
expectTypeOf<RequireOnlyOne<Link, Keys>>().toEqualTypeOf<
  | { readonly kind: string; note?: string; readonly id: number; slug?: never }
  | { readonly kind: string; note?: string; slug: string; id?: never }
>()
expectTypeOf<RequireOnlyOne<Link, Keys, null>>().toEqualTypeOf<
  | { readonly kind: string; note?: string; readonly id: number; slug?: null }
  | { readonly kind: string; note?: string; slug: string; id?: null }
>()
expectTypeOf<RequireAtLeastOne<Pick<Link, Keys>>>().toEqualTypeOf<
  | { readonly id: number; slug?: string }
  | { slug: string; readonly id?: number }
  | { readonly id: number; slug?: never }
  | { slug: string; id?: never }
>()
expectTypeOf<RequireOneOrNone<Pick<Link, Keys>>>().toEqualTypeOf<
  { readonly id?: number; slug?: never } | { slug?: string; id?: never }
>()
expectTypeOf<RequireAllOrNone<Pick<Link, Keys>>>().toEqualTypeOf<
  { readonly id: number; slug: string } | { id?: never; slug?: never }
>()
expectTypeOf<RequireWith<Pick<Link, Keys>, 'id', 'slug'>>().toEqualTypeOf<
  { slug: string; readonly id?: number } | { slug?: string; id?: never }
>()
expectTypeOf<keyof RequireOnlyOne<Link, Keys>>().toEqualTypeOf<keyof Link>()
expectTypeOf<keyof RequireAllOrNone<Link, Keys>>().toEqualTypeOf<keyof Link>()

// No keys, and one key.
expectTypeOf<RequireOnlyOne<Link, never>>().toBeNever()
expectTypeOf<RequireAtLeastOne<Link, never>>().toBeNever()
expectTypeOf<RequireOneOrNone<Link, never>>().toEqualTypeOf<Link>()
expectTypeOf<RequireAllOrNone<Link, never>>().toEqualTypeOf<Link>()
expectTypeOf<RequireOnlyOne<{ a?: 1 }>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<RequireAtLeastOne<{ a?: 1 }>>().toEqualTypeOf<{ a: 1 }>()

// Each narrows.
{
  type Search = RequireAtLeastOne<{ name?: string; email?: string; id?: string }>
  const term = (s: Search): string => (s.name !== undefined ? s.name : s.email !== undefined ? s.email : s.id)
  const any = (s: RequireAtLeastOne<{ a?: string; b?: string }>): string[] => [s.a ?? s.b, s.b ?? s.a]
  const one = (link: RequireOnlyOne<Link, Keys>): string | number => link.id ?? link.slug
  const all = (link: RequireAllOrNone<Link, Keys>): string => (link.id !== undefined ? link.slug : '')
  const needed = (link: RequireWith<Link, 'id', 'slug'>): string => (link.id !== undefined ? link.slug : '')
}

// One or none takes a value that may be missing.
{
  type Icon = RequireOneOrNone<{ before: string; after: string }>
  const maybe = (on: boolean): Icon => ({ ...(on ? { before: '' } : {}) })
  const optional = (icon: { after?: string }): Icon => icon
  // @ts-expect-error both may be there
  const either = (icon: { after?: string; before?: string }): Icon => icon
  accepts<Icon>({})
  // @ts-expect-error a primitive is no all-optional object
  accepts<Icon>(5)
}

// Unset pads a key that is free as well as one that is forbidden.
accepts<RequireAtLeastOne<{ a: 1; b: 1; c: 1 }, 'a' | 'b' | 'c', null>>({ a: 1, b: 1, c: null })
// @ts-expect-error null counts for nothing
accepts<RequireAtLeastOne<{ a: 1; b: 1; c: 1 }, 'a' | 'b' | 'c', null>>({ a: null, b: null, c: null })
accepts<RequireOneOrNone<{ a: true; b: true }, 'a' | 'b', false>>({ a: false, b: false })
accepts<RequireAllOrNone<{ a: 1 | null; b: 1 | null }, 'a' | 'b', null>>({ a: null, b: null })
// @ts-expect-error half
accepts<RequireAllOrNone<{ a: 1 | null; b: 1 | null }, 'a' | 'b', null>>({ a: 1, b: null })

// Rules on separate keys nest. Rules that share a key are joined with `&`.
{
  type Options = Partial<Record<'token' | 'user' | 'password' | 'json' | 'csv', true>>
  type Access = RequireOnlyOne<Options, 'token' | 'user'> & RequireAllOrNone<Options, 'user' | 'password'>
  type Cli = RequireOneOrNone<Access, 'json' | 'csv'>
  accepts<Cli>(held({ token: true, csv: true }))
  accepts<Cli>(held({ user: true, password: true }))
  // @ts-expect-error neither a token nor a user
  accepts<Cli>(held({ csv: true }))
  // @ts-expect-error a user needs a password
  accepts<Cli>(held({ user: true }))
  // @ts-expect-error two formats
  accepts<Cli>(held({ token: true, csv: true, json: true }))
  type Twice = RequireOnlyOne<RequireOnlyOne<Options, 'token' | 'user'>, 'json' | 'csv'>
  accepts<Twice>(held({ token: true, csv: true }))
  // @ts-expect-error the inner rule still holds
  accepts<Twice>(held({ token: true, user: true, csv: true }))
}

// A rule applies to each member of a union.
{
  type Job = ({ run: 'once'; at: number } | { run: 'cron'; spec: string }) & { file?: string; code?: string }
  accepts<RequireOnlyOne<Job, 'file' | 'code'>>({ run: 'cron', spec: '', file: '' })
  // @ts-expect-error the member's own key is still required
  accepts<RequireOnlyOne<Job, 'file' | 'code'>>({ run: 'cron', file: '' })
  accepts<RequireAtLeastOne<Job, 'file' | 'code'>>({ run: 'cron', spec: '', file: '' })
  // @ts-expect-error the member's own key is still required
  accepts<RequireAtLeastOne<Job, 'file' | 'code'>>({ run: 'cron', file: '' })
}

// A generic alias keeps its name, so its argument can be inferred.
{
  type Field<T> = { value?: T; values?: T[] }
  type Only<T> = RequireOnlyOne<Field<T>>
  type Some<T> = RequireAtLeastOne<Field<T>>
  type Maybe<T> = RequireOneOrNone<Field<T>>
  type Whole<T> = RequireAllOrNone<Field<T>>
  const build = <T>(value: T): [Only<T>, Some<T>, Maybe<T>, Whole<T>] => [{ value }, { value }, { value }, {}]
  const [only, some, maybe, whole] = build(1)
  const infer = <A, B, C, D>(_only: Only<A>, _some: Some<B>, _maybe: Maybe<C>, _whole: Whole<D>): [A, B, C, D][] => []
  expectTypeOf(infer(only, some, maybe, whole)).toEqualTypeOf<[number, number, number, number][]>()
}

// Generic objects and keys.
{
  type Only<T, K extends keyof T> = RequireOnlyOne<T, K>
  type Needs<K extends keyof Link, N extends keyof Link> = RequireWith<Link, K, N>
  expectTypeOf<Only<Link, Keys>>().toEqualTypeOf<RequireOnlyOne<Link, Keys>>()
  expectTypeOf<Needs<Keys, Keys>>().toEqualTypeOf<RequireAllOrNone<Link, Keys>>()
  const kind = <T extends Link>(link: RequireOnlyOne<T, Keys>): string => link.kind
}

// Recursive types.
type Only = RequireOnlyOne<{ parent?: Only; not?: Only; field?: 1 }, 'not' | 'field'>
type Some = RequireAtLeastOne<{ left?: Some; right?: Some; leaf?: 1 }>
type Maybe = RequireOneOrNone<{ left: Maybe; right: Maybe }>
type Whole = RequireAllOrNone<{ left: Whole; right: Whole }>
type Needs = RequireWith<{ left?: Needs; right?: Needs }, 'left', 'right'>
accepts<[Only, Some, Maybe, Needs]>([{ not: { field: 1 } }, { left: { leaf: 1 } }, { left: {} }, { right: {} }])
accepts<Whole>({ left: {}, right: { left: {}, right: {} } })
// @ts-expect-error half, a level down
accepts<Whole>({ left: {}, right: { left: {} } })

// Bad input.
type Fine = [
  RequireOnlyOne<Link, 'id', null>,
  RequireAtLeastOne<Link, 'id', null>,
  RequireOneOrNone<Link, 'id', null>,
  RequireAllOrNone<Link, 'id', null>,
  RequireWith<Link, 'id', 'slug', null>,
]
type Misspelt = [
  // @ts-expect-error no such key
  RequireOnlyOne<Link, 'di', null>,
  // @ts-expect-error no such key
  RequireAtLeastOne<Link, 'di', null>,
  // @ts-expect-error no such key
  RequireOneOrNone<Link, 'di', null>,
  // @ts-expect-error no such key
  RequireAllOrNone<Link, 'di', null>,
  // @ts-expect-error no such key
  RequireWith<Link, 'di', 'slug', null>,
  // @ts-expect-error no such needed key
  RequireWith<Link, 'id', 'slgu', null>,
]
type WrongUnset = [
  // @ts-expect-error true cannot mean "not set"
  RequireOnlyOne<Link, 'id', true>,
  // @ts-expect-error true cannot mean "not set"
  RequireAtLeastOne<Link, 'id', true>,
  // @ts-expect-error true cannot mean "not set"
  RequireOneOrNone<Link, 'id', true>,
  // @ts-expect-error true cannot mean "not set"
  RequireAllOrNone<Link, 'id', true>,
  // @ts-expect-error true cannot mean "not set"
  RequireWith<Link, 'id', 'slug', true>,
]

// A branch declares each key once. Declared twice, a key that holds a union would gain the mix of its members.
type From = { from?: Disk | Web; id?: 1 }
expectTypeOf<RequireAtLeastOne<From, keyof From, null>['from']>().toEqualTypeOf<Disk | Web | null | undefined>()
expectTypeOf<RequireWith<From, keyof From, 'from', null>['from']>().toEqualTypeOf<Disk | Web | null | undefined>()
type Overlap = RequireWith<{ a?: Overlap; b?: Overlap; c?: 1 }, 'a' | 'b', 'b' | 'c'>
accepts<Overlap>({ b: { c: 1 }, c: 1 })
