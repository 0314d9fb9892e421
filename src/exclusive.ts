import type { Branches } from './internal/branches/branches'
import type { UndefinedNullOrFalse } from './internal/shapes/unset'

/**
 * Makes a union exclusive: each member forbids the keys that only other members have, so a value cannot mix them
 * and every key can be read. Members that are not plain objects pass through.
 * `Unset` is what a forbidden key may still hold, such as `null` or `false`.
 *
 * @example
 * ```ts
 * type Source = Exclusive<{ path: string } | { url: string }>
 *
 * const where = (source: Source): string => source.path ?? source.url
 * const disk: Source = { path: '.' }
 * //@ts-expect-error a path excludes a url
 * const both: Source = { path: '.', url: '/' }
 * ```
 */
export type Exclusive<Union, Unset extends UndefinedNullOrFalse = never> = Branches<Union, Union, Unset>
