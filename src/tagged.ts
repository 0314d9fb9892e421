import type { Exclusive } from './exclusive'
import type { Flatten } from './flatten'
import type { KeysExcept, NamedKeys, NamedKeysOfUnion } from './keys'
import type { IsPlain, PlainMembers } from './plain'
import type { Outlines, ValueAt } from './properties'

/** The well-known symbols that give away an array, a function, a date, a pattern, a map, a set or a promise. */
// biome-ignore lint/complexity/noBannedTypes: the keys of `Function` itself are meant
type BuiltInSymbol = (keyof unknown[] | keyof Function | keyof Date | keyof RegExp | keyof Promise<unknown>) & symbol

/** A test by absent keys, unlike one by `IsPlain`, lets a `T extends object` through. */
type PlainObject = object & { [Key in BuiltInSymbol]?: never }

/** Each variant is a plain object. If it has `TagKey` too, that must admit its tag, or the variant would vanish. */
type VariantMap<TagKey extends PropertyKey, Variants> = {
  [Tag in keyof Variants & PropertyKey]: PlainObject & {
    [Key in TagKey]?: Tag extends ValueAt<Variants[Tag], Key> ? unknown : Tag
  }
}

type Tagged<TagKey extends PropertyKey, Variants, Tag extends keyof Variants> = Tag extends unknown
  ? { [Key in TagKey]: Tag } & Variants[Tag]
  : never

/**
 * An exclusive tagged union, from a map of tag to payload. Every key can be destructured, and the tag narrows them.
 * `Tags` selects the variants, and a tag that has none is an error.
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
  Variants extends VariantMap<TagKey, Variants>,
  Tags extends keyof Variants = keyof Variants,
> = Exclusive<Tagged<TagKey, Variants, Tags>>

/** `Keys`, which some member lacks and which `Modifiers` therefore has as optional. */
type Borrowed<Union, Modifiers, Keys extends keyof Modifiers> = { [Key in Keys]: ValueAt<Union, Key> }

type Merged<Member, Union, Modifiers> = Member extends unknown
  ? IsPlain<Member> extends true
    ? Flatten<
        Member &
          Borrowed<Union, Modifiers, Extract<KeysExcept<NamedKeysOfUnion<Union>, NamedKeys<Member>>, keyof Modifiers>>
      >
    : Member
  : never

/**
 * `A | B` in which each side has the other's keys as optional, with their types. Every key can be read and none is
 * forbidden. Use it where a mix is legitimate, such as stale data beside an error.
 *
 * @example
 * ```ts
 * type Outcome = MergedUnion<{ ok: true; data: string }, { ok: false; error: Error }>
 *
 * const stale: Outcome = { ok: false, error: new Error(), data: 'cached' }
 * //@ts-expect-error a side's own keys are still required
 * const bare: Outcome = { ok: false, data: 'cached' }
 * ```
 */
export type MergedUnion<A, B> = Merged<A | B, PlainMembers<A | B>, Outlines<A | B>>
