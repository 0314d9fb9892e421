// Without `strictNullChecks`, a comparison narrows nothing, and a guard does.
import type { OneOf, Variant } from 'ts-exclusive'

type Source = OneOf<{ path: string; url: string }>
declare function open(disk: { path: string }): void
// @ts-expect-error source is still either
const compared = (source: Source) => source.path !== undefined && open(source)
const isDisk = (source: Source): source is Variant<Source, 'path'> => source.path !== undefined
const guarded = (source: Source) => isDisk(source) && open(source)
