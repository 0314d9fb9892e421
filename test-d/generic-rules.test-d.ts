import { expectTypeOf } from 'expect-type'
import type {
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOneOrNone,
  RequireOnlyOne,
  RequireWith,
} from 'ts-exclusive'
import { accepts } from './support'

interface Page {
  title: string
  id?: number
  slug?: string
}
type Keys = 'id' | 'slug'
declare const pages: Page[]

// A rule on a type parameter is a part of it.
{
  type Each<T> = RequireOnlyOne<T> | RequireAtLeastOne<T> | RequireOneOrNone<T> | RequireAllOrNone<T> | OneOf<T>
  type EachOn<T, K extends keyof T, Unset extends null = never> =
    | RequireOnlyOne<T, K, Unset>
    | RequireAtLeastOne<T, K, Unset>
    | RequireOneOrNone<T, K, Unset>
    | RequireAllOrNone<T, K, Unset>
    | RequireWith<T, K, K, Unset>
  const part = <T>(value: Each<T>): Partial<T> => value
  const partOfObject = <T extends object, K extends keyof T>(value: EachOn<T, K>): Partial<T> => value
  // @ts-expect-error a key that is not set may hold null
  const padded = <T extends object, K extends keyof T>(value: EachOn<T, K, null>): Partial<T> => value
  const others = <T extends object, K extends keyof T>(value: EachOn<T, K, null>): Omit<T, K> => value
  // @ts-expect-error a part is not the whole
  const whole = <T extends object, K extends keyof T>(value: EachOn<T, K, null>): T => value
  const named = <T extends Page>(value: EachOn<T, Keys>): [Partial<T>, Omit<T, Keys>] => [value, value]
  const ofKnown = <K extends Keys>(value: EachOn<Page, K>): Omit<Page, K> => value
  const names = <T>(value: Each<T>): string[] => Object.keys(value)
  const at = <T>(value: Each<T>, key: keyof T) => value[key]
  const atNamed = <T extends Page>(value: EachOn<T, Keys>, key: keyof T) => value[key]
  const apply = <T extends object>(row: T, value: Each<T>): T => ({ ...row, ...value })
  const isPatch = <T>(draft: Partial<T>): draft is RequireAtLeastOne<T> => Object.keys(draft).length > 0
  const cast = <T extends Page>(row: T, value: RequireOnlyOne<T>) => [row as RequireOnlyOne<T>, value as T]
  const same = <T>(value: RequireAtLeastOne<T>): RequireAtLeastOne<T> => value
  // @ts-expect-error any part may be empty
  const unchecked = <T>(value: Partial<T>): RequireAtLeastOne<T> => value
}

// The keys of the constraint are read, and narrow.
{
  const one = <T extends Page>(page: RequireOnlyOne<T, Keys>): number | string => page.id ?? page.slug
  const some = <T extends Page>(page: RequireAtLeastOne<T, Keys>): number | string => page.id ?? page.slug
  // @ts-expect-error it may have neither
  const maybe = <T extends Page>(page: RequireOneOrNone<T, Keys>): number | string => page.id ?? page.slug
  const all = <T extends Page>(page: RequireAllOrNone<T, Keys>): string => (page.id !== undefined ? page.slug : '')
  const needed = <T extends Page>(page: RequireWith<T, 'id', 'slug'>): string =>
    page.id !== undefined ? page.slug : ''
  const title = <T extends Page>(page: OneOf<T>): string | undefined => page.title
  // @ts-expect-error another key may be the chosen one
  const sure = <T extends Page>(page: OneOf<T>): string => page.title
}

// The rule's argument does not outvote the other places that `T` is inferred from, and counts where there is none.
{
  const one = <T extends object>(rows: T[], _where: RequireOnlyOne<T>) => rows
  const some = <T extends object>(rows: T[], _where: RequireAtLeastOne<T>) => rows
  const maybe = <T extends object>(rows: T[], _where: RequireOneOrNone<T>) => rows
  const all = <T extends Page>(rows: T[], _where: RequireAllOrNone<T, Keys>) => rows
  const needed = <T extends Page>(rows: T[], _where: RequireWith<T, 'id', 'slug'>) => rows
  const choice = <T extends object>(rows: T[], _where: OneOf<T>) => rows
  const byId = { id: 1 }
  const titled = { title: '' }
  const found = [one(pages, byId), some(pages, byId), maybe(pages, byId), choice(pages, byId)] as const
  expectTypeOf([...found, all(pages, titled), needed(pages, titled)]).toEqualTypeOf<Page[][]>()
  one([{ id: 1, title: '' }], { id: 1 })
  // @ts-expect-error a misspelt key
  one([{ id: 1, title: '' }], { idd: 1 })
  const alone = <T extends object>(_where: RequireAtLeastOne<T>): T[] => []
  expectTypeOf(alone(byId)).toEqualTypeOf<{ id: number }[]>()
}

// `OneOf` takes a visible union for a union.
{
  const where = <T extends { path: string }>(source: OneOf<T | { url: string }>): string => source.path ?? source.url
}

// `any` for the keys is all of them, and is not mistaken for a type parameter.
accepts<RequireOnlyOne<Page, any>>({ id: 1 })
// @ts-expect-error two keys
accepts<RequireOnlyOne<Page, any>>({ id: 1, slug: '' })

// With generic `Keys` of a known type, nobody knows which key is needed.
{
  type Optional = { a?: 1; b?: 1 }
  const passed = <Keys extends keyof Optional>(one: RequireOnlyOne<Optional, Keys>): RequireOnlyOne<Optional, Keys> =>
    one
  // @ts-expect-error no key is set
  const empty = <Keys extends keyof Optional>(): RequireOnlyOne<Optional, Keys> => ({})
}

// Indexed by any key, a rule gives the values of `T`, and its `Unset`.
const valueAt = <T>(rule: RequireOnlyOne<T, keyof T, null>, key: keyof T): T[keyof T] | null | undefined => rule[key]
// @ts-expect-error it may be null
const neverNull = <T>(rule: RequireOnlyOne<T, keyof T, null>, key: keyof T): T[keyof T] | undefined => rule[key]
// @ts-expect-error it may be a value
const neverSet = <T>(rule: RequireOnlyOne<T, keyof T, null>, key: keyof T): null | undefined => rule[key]

// The `undefined` or `null` of the argument can be assigned, and an object can be cast, whether `T` or `Keys` is generic.
const noPage = <T extends Page>(): RequireOnlyOne<T | undefined> => undefined
const noKeys = <Chosen extends Keys>(): RequireOnlyOne<Page | null, Chosen> => null
// @ts-expect-error this one has no null
const notNull = <Chosen extends Keys>(): RequireOnlyOne<Page, Chosen> => null
const castToKeys = <Chosen extends Keys>(other: { other: 1 }) => other as RequireOnlyOne<Page, Chosen>
