import type { Exclusive } from './exclusive'
import type { GenericTag, Payloads, Tagged } from './internal/branches/tags'
import type { PlainObjectForEachTag } from './internal/branches/valid-variants'
import type { Stage } from './internal/generic/stage'
import type { StagedUnion } from './internal/generic/staged'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * An exclusive tagged union, from a map of tag to payload. Every key can be destructured, and the tag narrows them.
 * `Tags` selects the variants, and a tag that has none is an error.
 * `Unset` is what another variant's key may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Load = DiscriminatedUnion<'status', { idle: {}; busy: { progress: number }; failed: { error: Error } }>
 *
 * const show = ({ status, progress }: Load): string => (status === 'busy' ? progress.toFixed() : status)
 * const busy: Load = { status: 'busy', progress: 1 }
 * //@ts-expect-error progress belongs to another variant
 * const idle: Load = { status: 'idle', progress: 1 }
 * ```
 */
export type DiscriminatedUnion<
  TagKey extends PropertyKey,
  Variants extends PlainObjectForEachTag<TagKey, Variants>,
  Tags extends keyof Variants = keyof Variants,
  Unset extends UndefinedNullOrFalse = never,
> = StagedUnion<
  Tagged<TagKey, Payloads<Variants>, Tags>,
  {
    generic: Exclusive<Tagged<TagKey, Payloads<Variants>, Tags>, Unset> & GenericTag<TagKey, Tags>
    known: Exclusive<Tagged<TagKey, Payloads<Variants>, Tags>, Unset>
  }[Stage<Tagged<TagKey, Payloads<Variants>, Tags>>]
>
