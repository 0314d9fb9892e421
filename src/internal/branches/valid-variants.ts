// Which maps of tag to payload are valid.
import type { Stage } from '../generic/stage'
import type { Callable } from '../shapes/plain'
import type { ValueAt } from '../shapes/properties'

/** The well-known symbols that give away an array, a function, a date, a pattern, a map, a set or a promise. */
type BuiltInSymbol = (keyof unknown[] | keyof Callable | keyof Date | keyof RegExp | keyof Promise<unknown>) & symbol

/** `IsPlain` as a constraint. It tests for absent keys, so that a `T extends object` passes. */
type PlainObject = object & { [Key in BuiltInSymbol]?: never }

/** Each variant is a plain object. If it has a known `TagKey` too, that must admit its tag, or it would vanish. */
// The error for a wrong map shows this name, so the name says what to write.
export type PlainObjectForEachTag<TagKey extends PropertyKey, Variants> = {
  [Tag in keyof Variants & PropertyKey]: PlainObject &
    {
      known: { [Key in TagKey]?: Tag extends ValueAt<Variants[Tag], Key> ? unknown : Tag }
      generic: unknown
    }[Stage<TagKey>]
}
