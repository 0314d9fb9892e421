// Which members of a union are plain objects, and which pass through: they stay as they are and add no keys.

// biome-ignore lint/suspicious/noConfusingVoidType: `void` has to pass through, and covers `undefined`
export type Primitive = string | number | bigint | boolean | symbol | null | void

// biome-ignore lint/complexity/noBannedTypes: `Function` is the one type that covers constructors too
export type Callable = Function

// Maps and sets are described, not named: under `lib: es5` their names would be a silent `any`.
// They are built from global aliases, since a dependent's declarations could not print a symbol key (TS4118).
// `Required` keeps a `Record<string, …>` from fitting by its type arguments alone.

/** `Symbol.iterator` and `Symbol.toStringTag`, where the user's `lib` has them. */
type IteratorKey = keyof string & symbol
type ToStringTag = keyof Promise<unknown> & symbol

/** A map or a set, readonly ones included. Data with the same keys, such as `{ has: boolean; … }`, is neither. */
export type Collection = Required<Record<'has' | 'forEach' | 'entries' | 'keys' | 'values' | IteratorKey, Callable>> & {
  size: unknown
}

/** Whatever names its own kind: promises, weak maps and sets, typed arrays, buffers. */
export type SelfNamed = [ToStringTag] extends [never] ? Promise<unknown> : Required<Record<ToStringTag, string>>

/** The members that pass through. */
export type NonPlain = Primitive | Callable | readonly unknown[] | Date | RegExp | Collection | SelfNamed

/** Whether `Member` is an object that the rules apply to. `unknown` is none, and `any` gives `boolean`. */
// In the true branch of `Member extends NonPlain`, the compiler intersects a generic `Member` with every type in that
// union. Asking this instead avoids that.
// Without `strictNullChecks`, only the test against `object` tells `unknown` from `{ a?: 1 }`.
export type IsPlain<Member> = Member extends NonPlain ? false : Member extends object ? true : false

/** The plain objects of `Union`. */
export type PlainMembers<Union> = Union extends unknown ? (IsPlain<Union> extends true ? Union : never) : never
