import { expectTypeOf } from 'expect-type'
import type { OneOf, RequireAtLeastOne, RequireOnlyOne } from 'ts-exclusive'
import { accepts } from './support'

// The chosen key holds a value.
type Chosen<Value, Unset extends undefined | null | false = never> = OneOf<{ key: Value }, Unset>['key']

expectTypeOf<Chosen<string | undefined>>().toEqualTypeOf<string>()
expectTypeOf<Chosen<string | null | false>>().toEqualTypeOf<string | null | false>()
expectTypeOf<Chosen<string | null | undefined, null>>().toEqualTypeOf<string>()
expectTypeOf<Chosen<boolean, false>>().toEqualTypeOf<true>()
expectTypeOf<Chosen<{ a: 1 } | { a: 1; b: 2 } | undefined>>().toEqualTypeOf<{ a: 1 } | { a: 1; b: 2 }>()
expectTypeOf<Chosen<any>>().toBeAny()
expectTypeOf<Chosen<unknown>>().toBeUnknown()
expectTypeOf<RequireOnlyOne<{ key: 1 | undefined }>['key']>().toEqualTypeOf<1>()

// A key that can hold nothing else cannot be chosen.
expectTypeOf<Chosen<undefined>>().toBeNever()
expectTypeOf<Chosen<null | undefined, null>>().toBeNever()
expectTypeOf<Chosen<never>>().toBeNever()

// A generic value stays assignable, and loses `undefined` once it is known.
{
  type Field<T> = RequireAtLeastOne<{ value?: T | null }, 'value', null>
  const build = <T>(value: T): Field<T> => ({ value })
  const read = <T>(field: Field<T>): T => field.value
  expectTypeOf<Field<1 | undefined>['value']>().toEqualTypeOf<1>()
}

// `Unset` applies to every key that a rule names. Beside `T`, each key keeps to its own type.
type Post = { broadcast?: boolean; thread?: string }
accepts<RequireOnlyOne<Post, keyof Post, false>>({ broadcast: true, thread: false })
// @ts-expect-error a thread is a string
accepts<Post & RequireOnlyOne<Post, keyof Post, false>>({ broadcast: true, thread: false })
