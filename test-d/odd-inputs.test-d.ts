import { expectTypeOf } from 'expect-type'
import type {
  DiscriminatedUnion,
  DistributedOmit,
  DistributedPick,
  Either,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOneOrNone,
  RequireOnlyOne,
  RequireWith,
  Variant,
  XOR,
} from 'ts-exclusive'
import { accepts, type Disk, held, Size } from './support'

type EachRule<T> = [RequireOnlyOne<T>, RequireAtLeastOne<T>, RequireOneOrNone<T>, RequireAllOrNone<T>, OneOf<T>][number]

// A dictionary has no named key to count, so it stays as it is.
{
  type Data = { [key: `data-${string}`]: string }
  expectTypeOf<EachRule<Record<string, 1>>>().toEqualTypeOf<Record<string, 1>>()
  expectTypeOf<RequireOnlyOne<Record<string, 1>>>().toEqualTypeOf<Record<string, 1>>()
  expectTypeOf<RequireAtLeastOne<Data | null>>().toEqualTypeOf<Data | null>()
  expectTypeOf<OneOf<Record<number, 1>>>().toEqualTypeOf<Record<number, 1>>()
  expectTypeOf<RequireWith<Record<string, 1>, string, string>>().toEqualTypeOf<Record<string, 1>>()
  accepts<RequireOnlyOne<Data & { a?: 1; b?: 1 }>>({ a: 1, 'data-id': '' })
  // @ts-expect-error the named keys beside a pattern still count
  accepts<RequireOnlyOne<Data & { a?: 1; b?: 1 }>>({ 'data-id': '' })
}

// A rule on the keys of a callable holds, and the callable stays one.
{
  interface Route {
    (): 1
    get?: string
    post?: string
  }
  type Keys = 'get' | 'post'
  const bare = () => 1 as const
  const get = Object.assign(() => 1 as const, { get: '' })
  const both = Object.assign(() => 1 as const, { get: '', post: '' })
  const call = (route: EachRule<Route>): 1 => route()
  accepts<RequireOnlyOne<Route, Keys> | OneOf<Route> | RequireOneOrNone<Route | null, Keys>>(get)
  // @ts-expect-error both
  accepts<RequireOnlyOne<Route, Keys> | OneOf<Route> | RequireOneOrNone<Route | null, Keys>>(both)
  accepts<RequireAtLeastOne<Route>>(get)
  // @ts-expect-error neither
  accepts<RequireAtLeastOne<Route>>(bare)
  accepts<RequireAllOrNone<Route> | RequireWith<Route, 'get', 'post'>>(both)
  // @ts-expect-error half
  accepts<RequireAllOrNone<Route> | RequireWith<Route, 'get', 'post'>>(get)
  expectTypeOf<Variant<Route, 'get'>['get']>().toEqualTypeOf<string>()
  const variant = (route: Variant<Route, 'get'>): 1 => route()

  // Keys that it requires become a choice too, and its overloads survive where they need not.
  interface Full {
    (): 1
    get: string
    post: string
    path?: string
  }
  accepts<RequireOnlyOne<Full, Keys>>(get)
  // @ts-expect-error both
  accepts<RequireOnlyOne<Full, Keys>>(both)
  const rebuilt = (route: RequireOnlyOne<Full, Keys>): [1, string | undefined] => [route(), route.path]
  const overloaded = (route: RequireOnlyOne<Route & ((to: string) => 2)>): (1 | 2)[] => [route(), route('')]
}

// So does a rule on keys that were added to an array or a promise. One on their built-in keys does not.
{
  type Pair = { a?: 1; b?: 1 }
  type Passing = (1[] & Pair) | (Promise<1> & Pair)
  accepts<RequireOnlyOne<Passing, 'a' | 'b'>>({} as Passing & { a: 1; b?: never })
  // @ts-expect-error both
  accepts<RequireOnlyOne<Passing, 'a' | 'b'>>({} as 1[] & { a: 1; b: 1 })
  // @ts-expect-error both
  accepts<RequireOnlyOne<Passing, 'a' | 'b'>>({} as Promise<1> & { a: 1; b: 1 })
  type Query = { filter?: 1; sort?: 1 }
  expectTypeOf<RequireOnlyOne<Query | 1[] | Uint8Array>>().toEqualTypeOf<RequireOnlyOne<Query> | 1[] | Uint8Array>()
  type Half = (() => void) & { a?: 1 }
  expectTypeOf<RequireOnlyOne<Pair | Half>>().toEqualTypeOf<RequireOnlyOne<Pair> | Half>()
}

// Data whose keys are named like a map's methods is no map.
{
  type Report = { size: 1; has: boolean; keys: 1[]; values: 1[]; entries: 1[]; forEach: boolean }
  type Lookalike = Record<keyof Report, () => void>
  type Each<T> = XOR<T, Disk> | Either<T, Disk> | OneOf<[T, Disk]>
  accepts<Each<Report | Lookalike>>({} as Report | Lookalike)
  // @ts-expect-error a report excludes a path
  accepts<Each<Report>>({} as Report & Disk)
  // @ts-expect-error it cannot be iterated, so it is no map either
  accepts<Each<Lookalike>>({} as Lookalike & Disk)
  accepts<RequireOnlyOne<Report>>({ size: 1 })
  expectTypeOf<DistributedPick<Report, 'size'>>().toEqualTypeOf<{ size: 1 }>()
}

// A key is one key to a view, however it is spelt, and a version number is not a number.
{
  type Omits<T, Keys extends PropertyKey> = DistributedOmit<T, Keys>
  expectTypeOf<Omits<{ 1: 1; '2': 1; [Size.Small]: 1; a: 1 }, '1' | 2 | 'small'>>().toEqualTypeOf<{ a: 1 }>()
  expectTypeOf<Omits<{ '1.0': 1; 2: 1 }, '1.0'>>().toEqualTypeOf<{ 2: 1 }>()
}

// No type that a user can write ends XOR's list.
expectTypeOf<XOR<1, 2, 3, 4, symbol, 6>>().toEqualTypeOf<1 | 2 | 3 | 4 | symbol | 6>()
expectTypeOf<XOR<1, 2, 3, 4, 'no more arguments', 6>>().toEqualTypeOf<1 | 2 | 3 | 4 | 'no more arguments' | 6>()

// A tagged union takes an `Unset`.
{
  type Variants = { busy: { progress: 1 }; failed: { code: 1 } }
  accepts<DiscriminatedUnion<'is', Variants, keyof Variants, null>>(held({ is: 'busy', progress: 1, code: null }))
  // @ts-expect-error a code is more than padding
  accepts<DiscriminatedUnion<'is', Variants, keyof Variants, null>>(held({ is: 'busy', progress: 1, code: 1 }))
  // @ts-expect-error 0 cannot mean "not set"
  type Wrong = DiscriminatedUnion<'is', Variants, keyof Variants, 0>
}
