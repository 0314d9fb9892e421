import { expectTypeOf } from 'expect-type'
import type { Either, OneOf, RequireAtLeastOne, RequireOneOrNone, Variant, Without, XOR } from 'ts-exclusive'
import type { Disk, Message, Repo, Web } from './support'

// The branches in which a key is set.
expectTypeOf<Variant<Message, 'text'>>().toEqualTypeOf<{ readonly id: string; text: string; file?: never }>()
expectTypeOf<Variant<Message, 'id'>>().toEqualTypeOf<Message>()
expectTypeOf<Variant<Message, 'text' | 'file'>>().toEqualTypeOf<Message>()
expectTypeOf<Variant<Disk | Web | string | null, 'url'>>().toEqualTypeOf<Web>()
expectTypeOf<Variant<{ length: 1 } | string, 'length'>>().toEqualTypeOf<{ length: 1 }>()
expectTypeOf<Variant<Either<Disk, Web>, 'url'>>().toEqualTypeOf<Web & Without<'path'>>()
expectTypeOf<Variant<{ a: null } & Disk, 'a'>>().toEqualTypeOf<{ a: null } & Disk>()
expectTypeOf<Variant<any, 'a'>>().toBeAny()

// A required `null` is a value. A required `undefined` is not, and neither is `Unset`.
expectTypeOf<Variant<OneOf<{ a: null; b: 2 }>, 'a'>>().toEqualTypeOf<{ a: null; b?: never }>()
expectTypeOf<Variant<{ a: 1 } | { a: undefined; b: 1 }, 'a'>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<Variant<{ a: 1 | undefined } | { b: 1 }, 'a'>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<Variant<OneOf<{ a: 1; b: 2 }, null | false>, 'a'>>().toEqualTypeOf<{ a: 1; b?: null | false }>()

// An optional key becomes required.
expectTypeOf<Variant<Disk | Repo, 'branch'>>().toEqualTypeOf<{ remote: string; readonly branch: string }>()
expectTypeOf<Variant<Record<string, 1>, 'a'>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>()
expectTypeOf<Variant<RequireOneOrNone<{ a: 1 | null; b: 2 }>, 'a'>>().toEqualTypeOf<{ a: 1 | null; b?: never }>()
expectTypeOf<Variant<RequireAtLeastOne<{ a: 1; b: 2 }, 'a' | 'b', null>, 'a'>['a']>().toEqualTypeOf<1>()

// As a type guard, with a generic payload too.
{
  const isText = (message: Message): message is Variant<Message, 'text'> => message.text !== undefined
  const texts = (all: Message[]): string[] => all.filter(isText).map((message) => message.text)
  type Result<T> = XOR<{ data: T }, { error: Error }>
  const isOk = <T>(result: Result<T>): result is Variant<Result<T>, 'data'> => !result.error
  type Ok<T> = Variant<Result<T>, 'data'>
  expectTypeOf<Ok<1 | undefined>>().toEqualTypeOf<{ data: 1; error?: never }>()
  const dataOf = <T>(result: Variant<Result<T>, 'data'>): T => result.data
}

type Fine = Variant<Disk | Web, 'url'>
// @ts-expect-error no branch has this key
type Misspelt = Variant<Disk | Web, 'uri'>

// A generic payload leaves an object type, which is worked out anew once the payload is known.
{
  type Ok<T> = Variant<XOR<{ data: T }, { error: Error }>, 'data'>
  interface Stamped<T> extends Ok<T> {
    at: number
  }
  expectTypeOf<Stamped<1 | undefined>['data']>().toEqualTypeOf<1>()
  expectTypeOf<keyof Ok<1>>().toEqualTypeOf<'data' | 'error'>()
  const widen = <T>(ok: Ok<T>): XOR<{ data: T }, { error: Error }> => ok
  expectTypeOf<Ok<undefined>>().toBeNever()

  class Box<T> {
    private brand = 0
    constructor(public value: T) {}
  }
  const keep = <T>(box: Variant<Box<T> | null, 'value'>): Box<T> => box
}

expectTypeOf<Variant<unknown, never>>().toBeUnknown()

// Beside a branch that holds only the `Unset`, a `false` is still a value. A key that holds only `undefined` is set nowhere.
expectTypeOf<Variant<{ cache?: false } | { cache: null }, 'cache', null>>().toEqualTypeOf<{ cache: false }>()
expectTypeOf<Variant<{ cache: undefined; a: 1 } | { cache: never; b: 1 }, 'cache'>>().toBeNever()

// An index signature leaves a key optional, though its type has no `undefined`.
expectTypeOf<Variant<{ cache?: never; a: 1 } | Record<string, false>, 'cache'>['cache']>().toEqualTypeOf<false>()
