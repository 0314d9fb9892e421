// A program of its own, since it opens the global `Object` up. That makes no key an inherited one.
import type {
  DiscriminatedUnion,
  Either,
  Explained,
  OneOf,
  RequireAllOrNone,
  RequireOneOrNone,
  RequireOnlyOne,
  RequireWith,
  Without,
  XOR,
} from 'ts-exclusive'

declare global {
  interface Object {
    [key: string]: any
    should: 1
  }
}
declare function accepts<Type>(value: Type): void
declare function explained<Given extends object>(value: Explained<OneOf<Pair>, Given>): void

type Pair = { a: 1; b: 1 }
type AtMostOne =
  | XOR<{ a: 1 }, { b: 1 }>
  | Either<{ a: 1 }, { b: 1 }>
  | OneOf<Pair>
  | RequireOnlyOne<Pair>
  | RequireOneOrNone<Pair>
  | ({ a: 1 } & Without<'b'>)
accepts<AtMostOne>({ a: 1 })
// @ts-expect-error both
accepts<AtMostOne>({ a: 1, b: 1 })
explained({ a: 1 })
// @ts-expect-error both
explained({ a: 1, b: 1 })
accepts<RequireAllOrNone<Pair> | RequireWith<Pair, 'a', 'b'>>({ a: 1, b: 1 })
// @ts-expect-error half
accepts<RequireAllOrNone<Pair> | RequireWith<Pair, 'a', 'b'>>({ a: 1 })
accepts<DiscriminatedUnion<'k', { x: { a: 1 }; y: { b: 1 } }>>({ k: 'x', a: 1 })
// @ts-expect-error a key of another variant
accepts<DiscriminatedUnion<'k', { x: { a: 1 }; y: { b: 1 } }>>({ k: 'x', a: 1, b: 1 })

// A named addition is inherited, so it cannot be forbidden.
accepts<XOR<{ should: 1 }, { b: 1 }>>({ b: 1 })
