import { expectTypeOf } from 'expect-type'
import type { DiscriminatedUnion, Either, Exclusive, OneOf, XOR } from 'ts-exclusive'
import { accepts, type Disk, held } from './support'

type Link = { url: string }
type Each<A, B> = XOR<A, B> | Exclusive<A | B> | Either<A, B> | OneOf<[A, B]>

// Each branch is known keys and a type parameter.
{
  type Row<Extra> = Each<{ name: string; heading: true } & Extra, { name: string; done?: () => void } & Extra>
  const shout = <Extra extends object>({ name, heading, done }: Row<Extra>): string =>
    heading ? name.toUpperCase() : `${done?.()}`
  const heading = <Extra>(row: Either<{ heading: true } & Extra, { done: 1 } & Extra>) => row.heading
  const name = <Extra>(row: Row<Extra>): [string, { name: string }, Extra] => [row.name, row, row]
  // @ts-expect-error a name is no number
  const wrongRead = <Extra>(row: Row<Extra>): number => row.name
  // @ts-expect-error nor is it in the whole
  const wrongWhole = <Extra>(row: Row<Extra>): { name: number } => row
  // @ts-expect-error no branch has this key
  const typo = <Extra>(row: Row<Extra>) => row.nmae
  type Step<Extra> = Each<{ op: 'add'; n: 1 } & Extra, { op: 'log'; text: 't' } & Extra>
  const run = <Extra extends object>({ op, n, text }: Step<Extra>): 1 | 't' => (op === 'add' ? n : text)
}

// The keys of a constraint are read, and narrow.
{
  const where = <T extends Disk>(source: Each<T, Link>): string => source.path ?? source.url
  // @ts-expect-error it may be a link
  const sure = <T extends Disk>(source: Each<T, Link>): string => source.path
  const both = <T extends Disk, U extends Link>(source: Each<T, U>): string => source.path ?? source.url
  const beside = <T extends Disk>(source: Exclusive<T | Link | { id: 1 } | Date>) =>
    !(source instanceof Date) && source.path
  const open = <T extends Record<string, 1>>(source: XOR<T, Link>): XOR<Record<string, 1>, Link>['url'] => source.url
  const nullable = <T extends Disk>(source: Exclusive<T | Link | null>): string | undefined => source?.url
  const widen = <T extends Disk>(source: Each<T, Link>): T | Link => source
  const cast = <T extends Disk>(disk: T, source: XOR<T, Link>) => [disk as XOR<T, Link>, source as T]
}

// A generic member fits wherever the required part of its constraint does.
{
  const loosely = <T extends { id: 1; note?: 1 }>(source: XOR<T, Link>): { id: 1; note?: 2 } | Link => source
  // @ts-expect-error the required part does not fit
  const wrongly = <T extends { id: 1; note?: 1 }>(source: XOR<T, Link>): { id: 2; note?: 2 } | Link => source
}

// A member is inferred from the argument, but does not outvote another place.
{
  const xor = <T extends object>(_source: XOR<T, Link>): T[] => []
  const either = <T extends object>(_source: Either<T, Link>): T[] => []
  const disk = { path: '.' }
  expectTypeOf([xor(disk), either(disk)]).toEqualTypeOf<{ path: string }[][]>()
  const among = <T extends object>(rows: T[], _source: Each<T, Link>) => rows
  expectTypeOf(among([disk], { url: 'u' })).toEqualTypeOf<{ path: string }[]>()
}

// `Either` and `DiscriminatedUnion` can be built from a type parameter, or beside one.
{
  const from = <T extends object>(data: T): Either<T, Link> => data
  // @ts-expect-error any object is no `T`
  const empty = <T extends object>(data: object): Either<T, Link> => data
  const fromSecond = <T extends object>(data: T): Either<Link, T> => data
  const beside = <T extends Disk>(): Either<T, Link | null>[] => [{ url: 'u' }, null]
  // @ts-expect-error a path excludes a url
  const mixed = <T extends Disk>(): Either<T, Link | null>[] => [held({ url: 'u', path: '.' }), null]
  type Load<P extends object> = DiscriminatedUnion<'status', { done: P; idle: { since: number }; failed: { code: 1 } }>
  const idle = <P extends Record<string, unknown>>(): Load<P> => ({ status: 'idle', since: 0 })
  // @ts-expect-error a key of another variant
  const stale = <P extends Record<string, unknown>>(): Load<P> => ({ status: 'idle', since: 0, code: 1 })
  const done = <P extends Disk>(data: P): Load<P> => ({ ...data, status: 'done' })
  const read = <P extends Disk>({ status, path, since }: Load<P>): string => (status === 'done' ? path : `${since}`)
}

// A tag key may be a type parameter, and is checked once it is known.
{
  type Shape<Key extends string> = DiscriminatedUnion<Key, { dot: {}; line: { length: 1 } }>
  accepts<Shape<'kind'>>(held({ kind: 'line', length: 1 }))
  // @ts-expect-error a dot has no length
  accepts<Shape<'kind'>>(held({ kind: 'dot', length: 1 }))
}

// A generic side of `Either` may not be seen to have a key of the other.
{
  const alone = <T>(value: T & { a: 1 }): Either<T & { a: 1 }, { b: 2 }> => value
  // @ts-expect-error b is the other side's
  const mixed = <T>(value: T & { a: 1; b: 1 }): Either<T & { a: 1 }, { b: 2 }> => value
}

// A key that every object has is not forbidden in a known member, where the constraint of a generic one declares it.
const worth = <T extends { id: 1; valueOf(): 1 }>(value: XOR<T, Link>) => value.valueOf()

// The known members of one side exclude each other beside a generic side.
const oneSide = <T extends { id: 1 }>(): Either<Disk | Link, T> => ({ path: '.' })
// @ts-expect-error a path excludes a url
const mixedSide = <T extends { id: 1 }>(): Either<Disk | Link, T> => ({ path: '.', url: '/' })

// `OneOf` of a visible union is its `Exclusive`.
const asOneOf = <T extends { id: 1 }>(value: Exclusive<T | Link>): OneOf<T | Link> => value
