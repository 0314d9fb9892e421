// `null` and `false`: as padding in a row whose columns are all required, and as a value of their own.
import { expectTypeOf } from 'expect-type'
import type { Exclusive, Explained, OneOf, RequireOneOrNone, RequireOnlyOne, Variant } from 'ts-exclusive'
import { accepts } from './support'

interface Row {
  id: number
  post: number | null
  photo: number | null
}
type Note = Row & RequireOnlyOne<Row, 'post' | 'photo', null>

// With `Unset`, a required key that holds it is not set.
expectTypeOf<Variant<Note, 'post', null>['post']>().toEqualTypeOf<number>()
expectTypeOf<Variant<Note, 'post', null>['photo']>().toEqualTypeOf<null>()
expectTypeOf<Variant<Note, 'post'>['post']>().toEqualTypeOf<number | null>()
expectTypeOf<Variant<Row, 'post', null>>().toEqualTypeOf<{ id: number; post: number; photo: number | null }>()
expectTypeOf<Variant<Row, 'post', false>>().toEqualTypeOf<Row>()
expectTypeOf<Variant<{ a?: boolean | null }, 'a', false>>().toEqualTypeOf<{ a: true | null }>()
expectTypeOf<Variant<{ a: null }, 'a', null>>().toBeNever()
expectTypeOf<Variant<[1 | null], 0, null>[0]>().toEqualTypeOf<1>()
const onPost = (note: Note): note is Variant<Note, 'post', null> => note.post !== null
// @ts-expect-error zero cannot be Unset
type Wrong = Variant<Note, 'post', 0>

// The payload, the key, `Unset` and the row itself may each be generic.
{
  type Filled<T> = Variant<{ a: T | null }, 'a', null>
  type Keyed<Key extends keyof Row, Unset extends null> = Variant<Row, Key, Unset>
  type Whole<T extends Row> = Variant<T, 'post', null>
  expectTypeOf<Filled<1 | null>>().toEqualTypeOf<{ a: 1 }>()
  expectTypeOf<Filled<null>>().toBeNever()
  expectTypeOf<Keyed<'post', null>>().toEqualTypeOf<Variant<Row, 'post', null>>()
  expectTypeOf<Whole<Row>>().toEqualTypeOf<Variant<Row, 'post', null>>()
  const keep = <T extends Row>(row: Variant<T, 'post', null>): Variant<T, 'post', null> => row
  // @ts-expect-error its post may be null
  const narrow = <T extends Row>(row: Variant<T, 'post'>): Variant<T, 'post', null> => row
}

// An optional `null` or `false` is a value if the key holds nothing else, and a branch forbids it.
type Caching = RequireOneOrNone<{ cache: false; ttl: number }>
type Padded = RequireOneOrNone<{ cache: false; ttl: number }, 'cache' | 'ttl', null>
expectTypeOf<Variant<Caching, 'cache'>>().toEqualTypeOf<{ cache: false; ttl?: never }>()
expectTypeOf<Variant<Padded, 'cache'>>().toEqualTypeOf<{ cache: false; ttl?: null }>()
expectTypeOf<Variant<RequireOneOrNone<{ a: null; b: 1 }>, 'a'>>().toEqualTypeOf<{ a: null; b?: never }>()
expectTypeOf<Variant<Caching, 'cache', false>>().toBeNever()
expectTypeOf<Variant<{ a: 1 } | { a?: null } | { a?: never }, 'a'>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<Variant<OneOf<{ a: false; b: 1 }, null>, 'a'>>().toEqualTypeOf<{ a: false; b?: null }>()
expectTypeOf<Variant<Extract<Exclusive<{ a: 1 } | { b: 1 }, null>, { b: 1 }>, 'a'>>().toBeNever()
expectTypeOf<Variant<{ a?: null } | { b: 1 }, 'a'>>().toBeNever()

// `Explained` reads both.
type Said<Union, Given, Key> = Explained<Union, Given>[Key & keyof Explained<Union, Given>]
expectTypeOf<Said<Note, { id: 1; post: 1; photo: 1 }, 'post'>>().toEqualTypeOf<"'post' cannot be used with 'photo'">()
expectTypeOf<Said<Note, { id: 1; post: 1 | null; photo: null }, 'post'>>().toEqualTypeOf<"'post' may be null">()
expectTypeOf<Said<Note, { id: 1; post: null; photo: null }, symbol>>().toExtend<`one of '${string}' is needed`>()
expectTypeOf<Said<Note, { id: 1; post: null; photo: null }, symbol>>().not.toBeNever()
accepts<Said<Caching, { cache: false; ttl: 1 }, 'cache'>>("'cache' cannot be used with 'ttl'")
accepts<Said<Padded, { cache: false; ttl: 1 }, 'cache'>>("'cache' cannot be used with 'ttl'")
// @ts-expect-error here the null is padding, so there is no mistake
accepts<Said<Padded, { cache: null; ttl: 1 }, 'cache'>>("'cache' cannot be used with 'ttl'")
// A required `null` that another branch leaves out is a value.
accepts<Said<OneOf<{ a: null; b: 1 }>, { a: null; b: 1 }, 'a'>>("'a' cannot be used with 'b'")
