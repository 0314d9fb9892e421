// The differences from any at-least-one type in docs/migration.md.
import type * as Essentials from 'ts-essentials'
import type * as Ours from 'ts-exclusive'
import type * as Fest from 'type-fest'

type Texts = { a?: string; b?: string }
type Json = string | Json[] | { [key: string]: Json }
type Snippet<T> = Partial<T> & { [Key in keyof T]-?: Required<Pick<T, Key>> }[keyof T]
type Theirs = Fest.RequireAtLeastOne<Texts> | Essentials.RequireAtLeastOne<Texts> | Snippet<Texts>
type Mine = Ours.RequireAtLeastOne<Texts>

const asDictionary = (query: Theirs | Ours.Loose<Mine>) => [
  new URLSearchParams(query),
  fetch('/', { headers: query }),
  query satisfies Json,
]
// @ts-expect-error a forbidden key may hold undefined
const asParameters = (query: Mine) => new URLSearchParams(query)
// @ts-expect-error a forbidden key may hold undefined
const asHeaders = (query: Mine) => fetch('/', { headers: query })
// @ts-expect-error a forbidden key may hold undefined
const asJson = (query: Mine) => query satisfies Json
// @ts-expect-error so it may in a union written by hand
const byHand = (query: { a: string; b?: never } | { b: string; a?: never }) => new URLSearchParams(query)

const theirRest = (x: Fest.RequireAtLeastOne<Texts> | Snippet<Texts>) => x.a === undefined && x.b === undefined && x.a
// @ts-expect-error x is never
const ourRest = (x: Mine) => x.a === undefined && x.b === undefined && x.a

declare function byFest<T extends object>(v: T): v is Fest.RequireAtLeastOne<T>
declare function byEssentials<T extends Texts>(v: T): v is Essentials.RequireAtLeastOne<T>
// @ts-expect-error the rule is no T
declare function byOurs<T extends Texts>(v: T): v is Ours.RequireAtLeastOne<T>
declare function wayRound<T extends Texts>(v: T): v is T & Ours.RequireAtLeastOne<T>
