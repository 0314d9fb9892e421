// A map of tag to payload: which are valid, and the union that one stands for.
import type { IsGeneric, Stage } from './generic'
import type { Callable } from './plain'
import type { ValueAt } from './select'

/** The well-known symbols that give away an array, a function, a date, a pattern, a map, a set or a promise. */
type BuiltInSymbol = (keyof unknown[] | keyof Callable | keyof Date | keyof RegExp | keyof Promise<unknown>) & symbol

/** A test by absent keys, unlike one by `IsPlain`, lets a `T extends object` through. */
type PlainObject = object & { [Key in BuiltInSymbol]?: never }

/** Each variant is a plain object. If it has a known `TagKey` too, that must admit its tag, or it would vanish. */
export type VariantMap<TagKey extends PropertyKey, Variants> = {
  [Tag in keyof Variants & PropertyKey]: PlainObject &
    {
      known: { [Key in TagKey]?: Tag extends ValueAt<Variants[Tag], Key> ? unknown : Tag }
      generic: unknown
    }[Stage<TagKey>]
}

/** A variant's own keys. `Record<string, never>` is how linters spell "none", but it would forbid the tag too. */
type Payload<Variant> = Variant extends unknown
  ? string extends keyof Variant
    ? [Variant[string & keyof Variant]] extends [never]
      ? unknown
      : Variant
    : Variant
  : never

/** Each variant with its tag: `Tagged<'k', { x: { a: 1 } }, 'x'>` is `{ k: 'x' } & { a: 1 }`. */
// A generic variant is left bare, since no value fits a deferred `Payload`.
export type Tagged<TagKey extends PropertyKey, Variants, Tag extends keyof Variants> = Tag extends unknown
  ? { [Key in TagKey]: Tag } & (IsGeneric<Variants[Tag], Tag> extends true ? Variants[Tag] : Payload<Variants[Tag]>)
  : never

/** Tells generic code that the tag is one of a generic `Tags`. It would otherwise see their constraint. */
export type GenericTag<TagKey extends PropertyKey, Tags> = {
  generic: { [Key in TagKey]: Tags }
  known: unknown
}[Stage<Tags>]
