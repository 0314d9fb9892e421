import { expectTypeOf } from 'expect-type'
import type { Either, Without } from 'ts-exclusive'
import { accepts, type Disk, held, type Repo, type Web } from './support'

// It leaves its sides as they are.
{
  class Pool {
    private open = true
    size = 1
  }
  type Database = Either<Pool, { dsn: string }>
  accepts<Database>(new Pool())
  // @ts-expect-error a look-alike is no Pool
  accepts<Database>({ size: 1 })
  const back = (database: Database): Pool | string => (database.dsn === undefined ? database : database.dsn)
}
expectTypeOf<Either<Disk, Web>>().toEqualTypeOf<(Disk & Without<'url' | 'checksum'>) | (Web & Without<'path'>)>()
accepts<Either<{ a?: 1; b?: 1 }, { a?: 1 }>>({})
// @ts-expect-error a primitive is no all-optional object, even on a side with nothing to forbid
accepts<Either<{ a?: 1; b?: 1 }, { a?: 1 }>>(5)
expectTypeOf<Either<{ valueOf(): 1; a?: 1 }, { a?: 2 }>>().toEqualTypeOf<{ valueOf(): 1; a?: 1 } | { a?: 2 }>()
expectTypeOf<Either<Date, Web>>().toEqualTypeOf<Date | Web>()
expectTypeOf<Either<never, string>>().toEqualTypeOf<string>()
expectTypeOf<Either<Disk, unknown>>().toBeUnknown()
expectTypeOf<Either<any, Disk>>().toBeAny()
accepts<Either<Disk | Web, Repo>>(held({ url: 'u' }))
// @ts-expect-error the members of one side exclude each other too
accepts<Either<Disk | Web, Repo>>(held({ url: 'u', path: '.' }))
accepts<Either<{ id: string; [key: string]: unknown }, Disk>>({ path: '.' })
accepts<Either<{ id: string; [key: string]: unknown }, Disk>>({ id: '', more: 1 })
// @ts-expect-error an index signature hides no named key
accepts<Either<{ id: string; [key: string]: unknown }, Disk>>({ id: '', path: '.' })
// @ts-expect-error nor does it hide the key from the other side
accepts<Either<{ id: string; [key: string]: string }, { size: 1 }>>(held({ id: '', size: 1 }))
accepts<Either<{ id: string; [key: string]: string }, { size: 1 }>>(held({ size: 1 }))
accepts<Either<{ 1: 'a' }, { '1': 'b' }>>({ 1: 'a' })
{
  const call = (side: Either<() => number, Disk>): unknown => (typeof side === 'function' ? side() : side.path)
  const read = <T extends Disk>(side: Either<T, Web>): unknown => side.url
  const ok = <T>(data: T): Either<{ data: T }, { error: Error }> => ({ data })
}
type Chain = Either<{ next: Chain }, { end: true }>
accepts<Chain>({ next: { end: true } })
// @ts-expect-error both, a level down
accepts<Chain>({ next: { end: true, next: { end: true } } })

// A copy of a generic side fits too.
const copy = <T extends object>(data: Readonly<T>): Either<T, { error: Error }> => data
// @ts-expect-error a part of it does not
const part = <T extends object>(data: Partial<T>): Either<T, { error: Error }> => data
