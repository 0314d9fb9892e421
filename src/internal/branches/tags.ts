// The union that a map of tag to payload stands for.
import type { IsGeneric } from '../generic/early'
import type { Stage } from '../generic/stage'

/** A variant's own keys. `Record<string, never>` is how linters spell "none", but it would forbid the tag too. */
type Payload<Variant> = Variant extends unknown
  ? string extends keyof Variant
    ? [Variant[string]] extends [never]
      ? unknown
      : Variant
    : Variant
  : never

/** The `Payload` of each variant. A generic one is left bare, since no value fits a deferred `Payload`. */
// It is asked of the map, where each tag is known. Asked of a generic tag, it would make two sets of tags unrelated.
export type Payloads<Variants> = {
  [Tag in keyof Variants]: IsGeneric<Variants[Tag], Tag> extends true ? Variants[Tag] : Payload<Variants[Tag]>
}

/** Each variant with its tag: `Tagged<'k', { x: { a: 1 } }, 'x'>` is `{ k: 'x' } & { a: 1 }`. */
export type Tagged<TagKey extends PropertyKey, Variants, Tag extends keyof Variants> = Tag extends unknown
  ? { [Key in TagKey]: Tag } & Variants[Tag]
  : never

/** Tells generic code that the tag is one of a generic `Tags`. It would otherwise see their constraint. */
export type GenericTag<TagKey extends PropertyKey, Tags> = {
  generic: { [Key in TagKey]: Tags }
  known: unknown
}[Stage<Tags>]
