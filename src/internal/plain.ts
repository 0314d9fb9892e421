// Which members of a union are plain objects, and which pass through.

// biome-ignore lint/suspicious/noConfusingVoidType: `void` has to pass through, and covers `undefined`
type Primitive = string | number | bigint | boolean | symbol | null | void

// biome-ignore lint/complexity/noBannedTypes: `Function` is the one type that covers constructors too
export type Callable = Function

// Maps and sets are described, not named: under `lib: es5` their names would be a silent `any`.
// They are built from global aliases, since a dependent's declarations could not print a symbol key (TS4118).
// `Required` keeps a `Record<string, …>` from fitting by its type arguments alone.

/** `Symbol.iterator` and `Symbol.toStringTag`, where the user's `lib` has them. */
type IteratorKey = keyof string & symbol
type ToStringTag = keyof Promise<unknown> & symbol

/** A map or a set, readonly ones included. Data with the same keys, such as `{ has: boolean; … }`, is neither. */
type Collection = Required<Record<'has' | 'forEach' | 'entries' | 'keys' | 'values' | IteratorKey, Callable>> & {
  size: unknown
}

/** Whatever names its own kind: promises, weak maps and sets, typed arrays, buffers. */
type SelfNamed = [ToStringTag] extends [never] ? Promise<unknown> : Required<Record<ToStringTag, string>>

/** The members that pass through untouched and add no keys. */
export type NonPlain = Primitive | Callable | readonly unknown[] | Date | RegExp | Collection | SelfNamed

/** Whether `Member` is an object that the rules apply to. `unknown` is none, and `any` gives `boolean`. */
// In the true branch of `Member extends NonPlain`, a generic `Member` is intersected with all of that union, which
// multiplies out. Asking this does not. Without `strictNullChecks`, only `object` tells `unknown` from `{ a?: 1 }`.
export type IsPlain<Member> = Member extends NonPlain ? false : Member extends object ? true : false

/** The plain objects of `Union`. */
export type PlainMembers<Union> = Union extends unknown ? (IsPlain<Union> extends true ? Union : never) : never

/** `Shape` without its optional properties: `RequiredPart<{ a: 1; b?: 1 }>` is `{ a: 1 }`. */
export type RequiredPart<Shape> = {
  [Key in keyof Shape as Record<never, never> extends Pick<Shape, Key> ? never : Key]: Shape[Key]
}

type KeysOfKind<Member, Kind> = Kind extends unknown ? (Member extends Kind ? keyof Kind : never) : never

/** The keys of a passing member that its kind does not bring: `AddedKeys<string[] & { a?: 1 }>` is `'a'`. */
// The kinds that are only described have no list of keys. But no built-in has an optional one.
export type AddedKeys<Member> = Exclude<
  keyof Member,
  Member extends Collection | SelfNamed ? keyof RequiredPart<Member> : KeysOfKind<Member, NonPlain | unknown[]>
>

/** An array's indexes, in both spellings. Typed arrays have them too. */
export type Indexes<Member> = Member extends object & ArrayLike<unknown> ? number | `${number}` : never

/** The keys of a passing member that a rule counts: those that were added to it, and its indexes. */
export type OwnKeys<Member> = AddedKeys<Member> | Indexes<Member>
