// The limits of generic code, each with its way round. docs/generic.md has the common ones.
import type {
  DeepExclusive,
  DiscriminatedUnion,
  DistributedOmit,
  Either,
  Exclusive,
  MergedUnion,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOnlyOne,
  Variant,
  XOR,
} from 'ts-exclusive'

type Props = { id: number; a?: 1; b?: 1; c?: 1; d?: 1; theme?: 1 }
type Failure = { error: Error }

// Right code that is rejected.

// A rule on `T` is no `T`. In a guard, intersect the two.
// @ts-expect-error the rule makes keys optional
declare function isFilled<T>(value: T): value is RequireAtLeastOne<T>
declare function hasAKey<T>(value: T): value is T & RequireAtLeastOne<T>

// A mapped type is not preferred to a rule's argument, or to a `OneOf<[T, Failure]>`. Write the type argument.
declare function findLike<T>(row: Readonly<T>, where: RequireOnlyOne<T>): T
const user = { id: 1, mail: '' }
// @ts-expect-error T is inferred as { id: number }
findLike(user, { id: 1 }).mail
findLike<typeof user>(user, { id: 1 }).mail

// A generic tag does not narrow. Assign the value to the whole union first.
type Message<Tag extends 'open' | 'close' = 'open' | 'close'> = DiscriminatedUnion<
  'is',
  { open: { url: string }; close: {} },
  Tag
>
const urlOf = (message: Message): string => (message.is === 'open' ? message.url : '')
const direct = <Tag extends 'open' | 'close'>(message: Message<Tag>): string =>
  // @ts-expect-error the url may be undefined
  message.is === 'open' ? message.url : ''
const widened = <Tag extends 'open' | 'close'>(message: Message<Tag>): string => urlOf(message)

// If a shape of `XOR` is a rule on `T`, no key can be read across the branches. Put the rule under a key.
type Ruled<T extends Props> = RequireOnlyOne<T, 'a' | 'b'>
// @ts-expect-error the first branch is not known to forbid an error
const bare = <T extends Props>(result: XOR<Ruled<T>, Failure>) => result.error
const keyed = <T extends Props>(result: XOR<{ page: Ruled<T> }, Failure>) => result.error

// No key can be read through two nested rules and an omit. Join the rules with `&`.
// @ts-expect-error the compiler follows a constraint for only ten steps once a type recurs
const nested = <T extends Props>(props: DistributedOmit<RequireAllOrNone<Ruled<T>, 'c' | 'd'>, 'theme'>) => props.id
const joined = <T extends Props>(props: DistributedOmit<Ruled<T> & RequireAllOrNone<T, 'c' | 'd'>, 'theme'>) => props.id

// A union is not inferred for one member of an `Exclusive`. Write the type argument.
declare function adopt<Pet extends object>(pet: Exclusive<Pet | Failure>): Pet
declare const pet: { meow: 1 } | { bark: 1 }
// @ts-expect-error only one member of the argument is inferred
adopt(pet)
adopt<typeof pet>(pet)

// Only the first four arguments of `XOR` may be generic. Use `Exclusive`.
// @ts-expect-error no key can be read
const fifth = <T extends Props>(value: XOR<{ w: 1 }, { x: 1 }, { y: 1 }, { z: 1 }, T>) => value.w
const listed = <T extends Props>(value: Exclusive<{ w: 1 } | { x: 1 } | { y: 1 } | { z: 1 } | T>) => value.w

// A key of a generic member cannot index the whole type. Intersect the key with the type's keys.
type Item<T> = XOR<T & { label: string }, { icon: string }>
// @ts-expect-error the second branch is not known to have the keys of a generic one
type Label<T> = Item<T>['label']
type Checked<T> = Item<T>['label' & keyof Item<T>]

// With `Rules`, only the keys that every member of the constraint has can be read. Make the constraint exclusive.
type Deep<T> = DeepExclusive<T, never, RequireOnlyOne<{ a?: 1; b?: 1 }>>
// @ts-expect-error the second member has no info
const ofPlain = <T extends { info: true } | { warning: true }>(tone: Deep<T>) => tone.info
const ofExclusive = <T extends OneOf<{ info: true; warning: true }>>(tone: Deep<T>) => tone.info

// A conditional expression is too much for a `MergedUnion` of a generic member with about 400 keys. Write an `if`.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
interface Wide extends Partial<Record<`k${0 | 1 | 2 | 3}${Digit}${Digit}`, string>> {}
// @ts-expect-error TS2590
const chosen = <T>(on: boolean, value: MergedUnion<Wide & T, Failure>) => (on ? value : undefined)
function returned<T>(on: boolean, value: MergedUnion<Wide & T, Failure>): MergedUnion<Wide & T, Failure> | undefined {
  if (on) return value
}

// To compare two of your own containers, the compiler often compares only their arguments. A container may not widen,
// and `T` cannot be marked `in` or `out`, if `T` is the `Unset` of an all-or-none, an at-least-one or a `RequireWith`, or
// stands in a tuple in a `DeepExclusive`. Drop the mark, and pass a copy.
interface Listed<T> {
  value: DeepExclusive<{ pair: [T, T] }>
}
// @ts-expect-error the compiler finds the tuple invariant in T
const sameList = (box: Listed<'a'>): Listed<string> => box
const copiedList = (box: Listed<'a'>): Listed<string> => ({ ...box })

// Wrong code that compiles.

// Any container of a tagged union with a bare `T` as a payload, beside `null`, fits any other. Mark `T` as `out`.
type Last<T extends object> = DiscriminatedUnion<'status', { ok: T; failed: Failure }>
interface Unmarked<T extends object> {
  last: Last<T> | null
}
interface Marked<out T extends object> {
  last: Last<T> | null
}
const anyApi = (api: Unmarked<{ mail: string }>): Unmarked<{ total: number }> => api
// @ts-expect-error a user is no order
const otherApi = (api: Marked<{ mail: string }>): Marked<{ total: number }> => api
const widerApi = (api: Marked<{ mail: 'a' }>): Marked<{ mail: string }> => api

// Each of these is wrong for some `T`, and needs a body that hardly anyone writes.
const variantAsDictionary = <T>(value: Variant<T, keyof T>): Record<string, boolean> => value
const nothingAsRule = <T extends Props>(value: Record<PropertyKey, never>): Ruled<T> => value
const foreignKey = <T extends Props>(key: keyof Either<T, Failure>): keyof T => key

// A comparison with a literal is not reported on a rule or an `Either` that was given `T | undefined`, or on an omit or a
// pick whose keys are generic. Put `| undefined` outside.
const inside = <T extends Props>(value: RequireOnlyOne<T | undefined>) => value === 'all'
// @ts-expect-error an object is no string
const outside = <T extends Props>(value: RequireOnlyOne<T> | undefined) => value === 'all'
