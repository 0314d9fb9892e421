// From TypeScript 5.4 on, a literal under a symbol key is widened. Write `as const`.
import type { OneOf } from 'ts-exclusive'

declare const on: unique symbol, off: unique symbol
type Switch = OneOf<{ [on]: 1; [off]: 0 }>
// @ts-expect-error 1 becomes number
const widened: Switch = { [on]: 1 }
const kept: Switch = { [on]: 1 as const }
