// Where the compiler infers `Given`, the type of the argument.
import type { Until } from '../generic/stage'

/** `never`, but a place to infer `T` from. */
// In an intersection, `T` is inferred at a lower priority than where it stands alone, so a `T[]` beside it wins.
export type Trace<T> = T & Until<T>

/** `never`, but where `Given` is inferred from. */
// A literal with an unannotated callback is first checked without it, and then yields nothing for `Trace`. It does for
// a mapped type, with `unknown` in the callback's place.
type Capture<Given> = Trace<Given> | Trace<{ [Key in keyof Given]: Given[Key] }>

/** What generic code may pass: `Union`, beside the places to infer from. */
// The lookup keeps `Union` in one piece. Spread into this union, each of its branches would be searched on every call.
export type Accepting<Union, Given> = { [_ in Until<Given>]: Union }[Until<Given>] | Capture<Given>
