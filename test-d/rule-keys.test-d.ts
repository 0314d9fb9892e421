import { expectTypeOf } from 'expect-type'
import type { RequireAllOrNone, RequireAtLeastOne, RequireOneOrNone, RequireOnlyOne } from 'ts-exclusive'
import { accepts } from './support'

type Pair = { a?: 1; b?: 1 }

// A member that is not a plain object passes through, and takes no key away.
expectTypeOf<RequireOnlyOne<Pair | null | Date, 'a' | 'b'>>().toEqualTypeOf<RequireOnlyOne<Pair> | null | Date>()
expectTypeOf<RequireOnlyOne<Pair | string>>().toEqualTypeOf<RequireOnlyOne<Pair> | string>()
expectTypeOf<RequireAtLeastOne<Pair | string>>().toEqualTypeOf<RequireAtLeastOne<Pair> | string>()
expectTypeOf<RequireOneOrNone<Pair | Date>>().toEqualTypeOf<RequireOneOrNone<Pair> | Date>()
expectTypeOf<RequireAllOrNone<Pair | Date>>().toEqualTypeOf<RequireAllOrNone<Pair> | Date>()
expectTypeOf<RequireOnlyOne<Pair | null, never>>().toEqualTypeOf<null>()
expectTypeOf<RequireOnlyOne<Date>>().toEqualTypeOf<Date>()
expectTypeOf<RequireOnlyOne<any>>().toBeAny()
expectTypeOf<RequireOnlyOne<unknown>>().toBeUnknown()
expectTypeOf<RequireAtLeastOne<any, 'a'>>().toBeAny()
expectTypeOf<RequireOneOrNone<unknown>>().toBeUnknown()
expectTypeOf<RequireAllOrNone<unknown>>().toBeUnknown()

type InObject = RequireOnlyOne<Pair | Pair[], 'a'>
// @ts-expect-error a rule does not reach into an array
type InArray = RequireOnlyOne<Pair[], 'a'>

// An index signature hides no named key.
{
  type Row = { id: string; a?: 1; b?: 1; [key: string]: unknown }
  expectTypeOf<RequireOnlyOne<Row, 'a' | 'b'>>().toEqualTypeOf<
    { id: string; a: 1; b?: never; [key: string]: unknown } | { id: string; b: 1; a?: never; [key: string]: unknown }
  >()
  type Open = { a?: 1; b?: 1; [key: string]: unknown }
  expectTypeOf<RequireOnlyOne<Open>>().toEqualTypeOf<RequireOnlyOne<Open, 'a' | 'b'>>()
  expectTypeOf<RequireAtLeastOne<Open>>().toEqualTypeOf<RequireAtLeastOne<Open, 'a' | 'b'>>()
  expectTypeOf<RequireOneOrNone<Open>>().toEqualTypeOf<RequireOneOrNone<Open, 'a' | 'b'>>()
  expectTypeOf<RequireAllOrNone<Open>>().toEqualTypeOf<RequireAllOrNone<Open, 'a' | 'b'>>()
}

// A rule may name keys that only an index signature covers.
accepts<RequireAtLeastOne<Record<string, number>, 'a' | 'b'>>({ a: 1, more: 2 })
// @ts-expect-error none of the named keys
accepts<RequireAtLeastOne<Record<string, number>, 'a' | 'b'>>({ more: 2 })
