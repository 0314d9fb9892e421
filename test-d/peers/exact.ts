// The differences in docs/migration.md that show under `exactOptionalPropertyTypes`. Every pair is [theirs, ours].
import type * as Essentials from 'ts-essentials'
import type * as Ours from 'ts-exclusive'
import type * as Fest from 'type-fest'
import type * as Viem from 'viem'
import { type A, type B, type Fits, onlyOurs, onlyTheirs } from './support'

type Texts = { a?: string; b?: string }
onlyOurs<
  Fits<Texts, [Fest.RequireAtLeastOne<Texts>, Essentials.RequireAtLeastOne<Texts>, Ours.RequireAtLeastOne<Texts>]>
>()

const ownKey = (x: Ours.RequireAtLeastOne<Texts>): string => ('a' in x ? x.a : '')
const tagged = (x: Ours.DiscriminatedUnion<'k', { x: A; y: B }>): 1 => ('a' in x ? x.a : 1)

onlyTheirs<Fits<A & { b: undefined }, [Viem.OneOf<A | B>, Ours.Exclusive<A | B, undefined>, Ours.Exclusive<A | B>]>>()
