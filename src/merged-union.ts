import type { Merged } from './internal/views/merge'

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
export type MergedUnion<A, B> = Merged<A | B, A | B>
