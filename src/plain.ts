// biome-ignore lint/suspicious/noConfusingVoidType: `void` has to pass through, and covers `undefined`
type Primitive = string | number | bigint | boolean | symbol | null | void

// Maps and sets are described, not named: under `lib: es5` their names would be a silent `any`.

/** A map or a set, readonly ones included. */
type Collection = Record<'size' | 'has' | 'forEach' | 'entries' | 'keys' | 'values', unknown>

/** `Symbol.toStringTag`, where the user's `lib` has it. */
type ToStringTag = keyof Promise<unknown> & symbol

/** Whatever names its own kind: promises, weak maps and sets, typed arrays, buffers. */
type SelfNamed = [ToStringTag] extends [never] ? Promise<unknown> : { [Key in ToStringTag]: string }

/** The members that pass through untouched and add no keys. */
// biome-ignore lint/complexity/noBannedTypes: `Function` is the one type that covers constructors too
export type NonPlain = Primitive | Function | readonly unknown[] | Date | RegExp | Collection | SelfNamed

/** Whether `Member` is an object that the rules apply to. */
// In the true branch of `Member extends NonPlain`, a generic `Member` is intersected with all of that union, which
// multiplies out. Asking this instead does not.
// `object` rules `unknown` out. Without `strictNullChecks`, `unknown extends Member` would hold for any all-optional one.
export type IsPlain<Member> = Member extends NonPlain ? false : Member extends object ? true : false

/** The plain objects of `Union`. */
export type PlainMembers<Union> = Union extends unknown ? (IsPlain<Union> extends true ? Union : never) : never

/** The members of `Union` that pass through, `any` and `unknown` among them. */
export type NonPlainMembers<Union> = Union extends unknown ? (IsPlain<Union> extends true ? never : Union) : never
