// Where the compiler infers `Given`, the type of the argument.
import type { Until } from '../generic/stage'

/** `never`, but where `Given` is inferred from. */
// - In an intersection, it is inferred at a lower priority than where it stands alone, so a `Given[]` beside it wins.
// - A literal with an unannotated callback is first checked without it, and then yields nothing for a bare `Given`. It
//   does for a mapped type, with `unknown` in the callback's place.
export type Capture<Given> = (Given | { [Key in keyof Given]: Given[Key] }) & Until<Given>

/** What generic code may pass: `Union`, beside the places to infer from. */
// The lookup keeps `Union` in one piece. Spread into this union, each of its branches would be searched on every call.
export type Accepting<Union, Given> = { [_ in Until<Given>]: Union }[Until<Given>] | Capture<Given>
