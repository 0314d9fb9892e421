import type { Branches } from './internal/branches/branches'
import type { LackedKeys } from './internal/branches/concrete'
import type { GenericSide, KnownSides } from './internal/branches/generic-sides'
import type { Exactly } from './internal/generic/stage'
import type { Staged } from './internal/generic/staged'
import type { NonPlain } from './internal/shapes/plain'
import type { Without } from './without'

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

/**
 * The members of `Own`, in `Either<Own, Other>`. Each side is a type of its own, so that generic code can narrow to it.
 * @nameable
 */
type EitherSide<Own, Other> = Staged<
  Own | Other,
  {
    of: Exactly<[Own, Other]>
    generic: Branches<Own, Own | Other, never>
    known: Sides<Own, Own | Other>
    written: KnownSides<Own, Own | Other> | GenericSide<Own, Other>
  }
>

/** Each plain `Member` beside the keys of `Union` that it lacks: `{ a: 1 } & Without<'b'>`. */
type Sides<Member, Union> = Member extends NonPlain ? Member : Side<Member, LackedKeys<Member, Union>>

/** `Member` beside `Lacked`. */
// An empty `Without` would turn the weak-type check off, and let a primitive pass for an all-optional `Member`.
type Side<Member, Lacked extends PropertyKey> = [Lacked] extends [never] ? Member : Member & Without<Lacked>
