// A rule on a union applies to each member, with that member's own keys.
import { expectTypeOf } from 'expect-type'
import type { RequireAllOrNone, RequireAtLeastOne, RequireOneOrNone, RequireOnlyOne, RequireWith } from 'ts-exclusive'
import { accepts, held, type Size } from './support'

type Both = { is: 'both'; a?: 1; b?: 2 }
type One = { is: 'one'; readonly a?: 1 }
type None = { is: 'none'; c: 3 }

// A member obeys the rule on the keys that it has, and forbids the rest.
expectTypeOf<RequireOnlyOne<Both | One | None | null, 'a' | 'b'>>().toEqualTypeOf<
  | { is: 'both'; a: 1; b?: never }
  | { is: 'both'; b: 2; a?: never }
  | { is: 'one'; readonly a: 1; b?: never }
  | { is: 'none'; c: 3; a?: never; b?: never }
  | null
>()
expectTypeOf<Exclude<RequireAllOrNone<Both | One, 'a' | 'b', null>, { is: 'both' }>>().toEqualTypeOf<
  { is: 'one'; readonly a: 1; b?: null } | { is: 'one'; a?: null; b?: null }
>()
// @ts-expect-error no member has this key
type Misspelt = RequireOnlyOne<Both | None, 'a' | 'd'>

// By default every key of every member counts. `keyof` names the shared ones.
type Format = { json?: true; csv?: true } | { gzip?: true }
accepts<RequireOneOrNone<Format>>(held({ json: true }))
// @ts-expect-error two keys of one member
accepts<RequireOneOrNone<Format>>(held({ json: true, csv: true }))
// @ts-expect-error a key of each member
accepts<RequireOneOrNone<Format>>(held({ json: true, gzip: true }))

type Pet = Partial<{ name: string; lives: number } | { name: string; tricks: number }>
accepts<RequireAtLeastOne<Pet>>({ tricks: 1 })
// @ts-expect-error nothing is changed
accepts<RequireAtLeastOne<Pet>>({})
accepts<RequireAtLeastOne<Pet, keyof Pet>>({ name: '', tricks: 1 })
// @ts-expect-error only the name is counted
accepts<RequireAtLeastOne<Pet, keyof Pet>>({ tricks: 1 })

// `RequireWith`: a key cannot be set where one that it needs is lacking. A member with none of `Keys` stays as it is.
type It<Union> = Extract<Union, { is: 'it' }>
type All = { is: 'all'; a?: 1; b?: 2; c?: 3 }
expectTypeOf<It<RequireWith<{ is: 'it'; a?: 1; b?: 2 } | All, 'a', 'b' | 'c'>>>().toEqualTypeOf<{
  is: 'it'
  a?: never
  b?: 2
  c?: never
}>()
expectTypeOf<It<RequireWith<{ is: 'it'; b: 2; c: 3 } | All, 'a', 'b' | 'c'>>>().toEqualTypeOf<{
  is: 'it'
  b: 2
  c: 3
  a?: never
}>()
expectTypeOf<RequireWith<{ a?: 1; c?: 3 } | { b?: 2 }, 'a' | 'b', 'c'>>().toEqualTypeOf<
  { a?: 1; c: 3; b?: never } | { a?: never; c?: 3; b?: never } | { a?: never; b?: never; c?: never }
>()

// A key counts however each member spells it, and also where an index signature covers it.
expectTypeOf<RequireOnlyOne<{ 1?: 'a' } | { '1'?: 'b'; 2?: 'c' }>>().toEqualTypeOf<
  { 1: 'a'; 2?: never } | { '1': 'b'; 2?: never } | { 2: 'c'; '1'?: never }
>()
type Sized = RequireOnlyOne<{ [Size.Small]?: 1 } | { small?: 2; other?: 3 }>
accepts<Sized>({ small: 1 })
accepts<Sized>({ small: 2 })
// @ts-expect-error two keys
accepts<Sized>({ small: 2, other: 3 })
type Flags = RequireOnlyOne<{ [key: `x-${string}`]: 1 } | { 'x-a'?: 2; b?: 2 }, 'x-a' | 'b'>
accepts<Flags>({ 'x-a': 1 })
// @ts-expect-error the dictionary has one of the keys, so it needs it
accepts<Flags>({ 'x-b': 1 })

// A recursive union, and one with a generic payload.
type Tree = RequireOnlyOne<{ left?: Tree; right?: Tree } | { leaf?: 1 }>
accepts<Tree>({ left: { leaf: 1 } })
// @ts-expect-error a leaf has no left
accepts<Tree>({ left: { leaf: 1, left: { leaf: 1 } } })
const wrap = <T>(value: T): RequireOnlyOne<{ value: T; values: T[] } | { none: true }> => ({ value })
