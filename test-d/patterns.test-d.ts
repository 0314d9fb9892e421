// Members with a pattern key, such as `data-${string}`. test/stalls.test.ts has the wide ones.
import { expectTypeOf } from 'expect-type'
import type { DistributedOmit, DistributedPick, Loose, MergedUnion, Variant, XOR } from 'ts-exclusive'
import { accepts } from './support'

type Data = `data-${string}`
interface Link {
  [data: Data]: unknown
  id?: number
  href: string
  'data-to'?: 1
}
interface Button {
  [data: Data]: unknown
  id?: number
  readonly disabled?: boolean
}
type Action = XOR<Link, Button>

accepts<DistributedOmit<Action, 'id'>>({ href: '/', 'data-id': 1 })
// @ts-expect-error a link cannot be disabled
accepts<DistributedOmit<Action, 'id'>>({ href: '/', 'data-id': 1, disabled: true })
// @ts-expect-error the pattern does not cover this key
type Misspelt = DistributedOmit<Action, 'date-id'>
type Covered = DistributedOmit<Action, 'data-id'>

expectTypeOf<DistributedPick<Action, 'href'>>().toEqualTypeOf<{ href: string } | { href?: never }>()
expectTypeOf<DistributedPick<Button, 'data-id'>>().toEqualTypeOf<{ 'data-id'?: unknown }>()
expectTypeOf<Variant<Link | Button, 'href'>>().toEqualTypeOf<Link>()

// The pattern stays, and so does a named key that matches it.
expectTypeOf<Loose<Link | Button>>().toEqualTypeOf<{
  [data: Data]: unknown
  id?: number
  href?: string
  'data-to'?: unknown
  readonly disabled?: boolean
}>()
expectTypeOf<keyof Loose<Link | { id: 1 }>>().toEqualTypeOf<'id' | 'href' | 'data-to'>()
accepts<MergedUnion<Link, Button>>({ href: '/', disabled: true, 'data-id': 1 })
// @ts-expect-error a borrowed key keeps its type
accepts<MergedUnion<Link, Button>>({ href: '/', disabled: 1, 'data-id': 1 })
