import type { EitherSide } from './internal/sides'

/**
 * Exactly one of two shapes, each left as it is. Use it in place of `XOR` when a side is a class or should keep
 * its name. It is not a Left/Right monad.
 *
 * @example
 * ```ts
 * class Pool { private idle = 0; size = 1 }
 * type Database = Either<Pool, { dsn: string }>
 *
 * const pool: Database = new Pool()
 * //@ts-expect-error a look-alike is no Pool
 * const fake: Database = { size: 1 }
 * ```
 */
export type Either<A, B> = EitherSide<A, B> | EitherSide<B, A>
