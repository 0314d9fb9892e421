import { expectTypeOf } from 'expect-type'
import type { Exclusive, OneOf, RequireAllOrNone, RequireOnlyOne } from 'ts-exclusive'
import { accepts, held, Size, secret, token } from './support'

// An index signature hides no named key, and is forbidden nowhere.
expectTypeOf<Exclusive<{ id: string; [key: string]: unknown } | { slug: string }>>().toEqualTypeOf<
  { id: string; [key: string]: unknown; slug?: never } | { slug: string; id?: never }
>()
expectTypeOf<Exclusive<{ 0: 1; [key: number]: unknown } | { 1: 1 }>>().toEqualTypeOf<
  { 0: 1; [key: number]: unknown; 1?: never } | { 1: 1; 0?: never }
>()
expectTypeOf<Exclusive<{ 'data-id': 1; [key: `data-${string}`]: unknown } | { 'data-slug': 1 }>>().toEqualTypeOf<
  { 'data-id': 1; [key: `data-${string}`]: unknown; 'data-slug'?: never } | { 'data-slug': 1; 'data-id'?: never }
>()
expectTypeOf<Exclusive<{ [token]: 1; [key: symbol]: unknown } | { [secret]: 1 }>>().toEqualTypeOf<
  { [token]: 1; [key: symbol]: unknown; [secret]?: never } | { [secret]: 1; [token]?: never }
>()
expectTypeOf<Exclusive<Record<string, unknown> | { a: 1 } | Date>>().toEqualTypeOf<
  { [key: string]: unknown; a?: never } | { a: 1 } | Date
>()

accepts<Exclusive<{ 0: 1; [key: number]: unknown } | { b: 1; [key: number]: unknown }>>(held({ b: 1 }))
// @ts-expect-error nor does one that every member has
accepts<Exclusive<{ 0: 1; [key: number]: unknown } | { b: 1; [key: number]: unknown }>>(held({ b: 1, 0: 2 }))

// Symbols are keys like any other.
accepts<Exclusive<{ [token]: 1 } | { [secret]: 1 }>>(held({ [token]: 1 }))
// @ts-expect-error two symbols
accepts<Exclusive<{ [token]: 1 } | { [secret]: 1 }>>(held({ [token]: 1, [secret]: 1 }))

// A key is one key however it is spelt.
{
  type Numbered = Exclusive<{ 1: 'number'; a: 1 } | { '1': 'string'; b: 1 }>
  accepts<Numbered>({ 1: 'number', a: 1 })
  accepts<Numbered>({ 1: 'string', b: 1 })
  type Sized = Exclusive<{ [Size.Small]: 'enum'; a: 1 } | { small: 'literal'; b: 1 }>
  accepts<Sized>({ small: 'enum', a: 1 })
  accepts<Sized>({ small: 'literal', b: 1 })
  accepts<Exclusive<{ [Size.Small]: 'enum' } | { small: 'literal' } | { c: 1 }>>({ small: 'literal' })
  // @ts-expect-error the other keys still exclude each other
  accepts<Sized>(held({ small: 'literal', b: 1, a: 1 }))
  expectTypeOf<RequireOnlyOne<{ small?: 1; large?: 1; id: 1 }, Size>>().toEqualTypeOf<
    { id: 1; small: 1; large?: never } | { id: 1; large: 1; small?: never }
  >()
  expectTypeOf<RequireAllOrNone<{ small?: 1; large?: 1 }, Size>>().toEqualTypeOf<
    { small: 1; large: 1 } | { small?: never; large?: never }
  >()
}

// A key that every object inherits is never forbidden.
accepts<Exclusive<{ toString(): string; raw: string } | { text: string }>>({ text: '' })
accepts<OneOf<{ valueOf: () => number; text: string }>>({ text: '' })
accepts<OneOf<{ valueOf: () => number; text: string }>>({ valueOf: () => 1 })
// @ts-expect-error the key beside it is still forbidden
accepts<Exclusive<{ toString(): string; raw: string } | { text: string }>>(held({ text: '', raw: '' }))
