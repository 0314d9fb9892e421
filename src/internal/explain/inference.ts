// Where the compiler infers `Given`, the type of the argument.
import type { Until } from '../generic/stage'

/**
 * `Given`, key by key and to any depth.
 * @nameable
 */
type Parts<Given> = { [Key in keyof Given]: Given[Key] | Parts<Given[Key]> }

/** `never`, but where `Given` is inferred from. */
// - In an intersection, it is inferred at a lower priority than where it stands alone, so a `Given[]` beside it wins.
// - A literal with an unannotated callback is first checked without it, and then yields nothing for a bare `Given`. It
//   does for a mapped type, with `unknown` in the callback's place.
export type Capture<Given> = (Given | Parts<Given>) & Until<Given>

/** What generic code may pass: `Union`, beside the places to infer from. */
// The lookup keeps `Union` in one piece. Spread into this union, each of its branches would be searched on every call.
export type Accepting<Union, Given> = { [_ in Until<Given>]: Union }[Until<Given>] | Capture<Given>

/** What the type of an object literal fits, and an interface or a class does not. */
type Literal = { [key: string]: unknown }

/** `Value` with something that fits any callback, or any array of them, in place of each `unknown`. */
// - A tuple becomes an array, which is lazy. Mapping one that stands inside itself would never end.
// - Only a literal can hold a callback that is not yet inferred, so a DOM node, with all that it leads to, is not copied.
export type WithCallbacks<Value> = unknown extends Value
  ? ((...anything: unknown[]) => never) & never[]
  : Value extends [unknown, ...unknown[]]
    ? WithCallbacks<Value[number]>[]
    : Value extends Literal
      ? { [Key in keyof Value]: WithCallbacks<Value[Key]> }
      : Value

/** Whether `Given`, which does not fit `Union`, will once its callbacks are inferred. */
// TypeScript 5.0 compares two mapped types only three levels deep, so the copy counts only if there is a callback.
export type WillFit<Given, Union, Copy = WithCallbacks<Given>> = Copy extends Union
  ? Given extends Copy
    ? false
    : true
  : false
