import { expectTypeOf } from 'expect-type'
import type { Without } from 'ts-exclusive'
import type { Disk, token, Web } from './support'

expectTypeOf<Without<'a' | 1 | typeof token>>().toEqualTypeOf<{ a?: never; 1?: never; [token]?: never }>()
expectTypeOf<Without<'a', null | false>>().toEqualTypeOf<{ a?: null | false }>()
expectTypeOf<Without<'a' | 'toString'>>().toEqualTypeOf<{ a?: never }>()

const pass = <T extends Disk & Without<'url'>>(disk: T): (T & Without<'url'>) | (Web & Without<'path'>) => disk

type Keyed = Without<keyof Disk, undefined>
// @ts-expect-error it takes keys, not an object
type NotKeys = Without<Disk, undefined>
// @ts-expect-error a string cannot mean "not set"
type WrongUnset = Without<keyof Disk, ''>
