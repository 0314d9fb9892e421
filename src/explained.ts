import type { Accepting } from './internal/explain/inference'
import type { Judged } from './internal/explain/judge'
import type { Exactly } from './internal/generic/stage'
import type { Staged } from './internal/generic/staged'

/**
 * For a parameter: it checks the argument against `Union` and reads as `Union`, but an error says which keys conflict and
 * which are missing, at any depth. `Given` is a type parameter of the function, which the compiler infers.
 * For a function that you already have, `ExplainedFunction` is shorter.
 *
 * @example
 * ```ts
 * type Login = XOR<{ token: string }, { user: string; password: string }>
 * declare function connect<Given extends object>(login: Explained<Login, Given>): void
 *
 * connect({ token: 't' })
 * //@ts-expect-error 'user' needs 'password'
 * connect({ user: 'ada' })
 * ```
 */
export type Explained<Union, Given> = Staged<
  Given,
  { of: Exactly<[Union, Given]>; generic: Union; known: Judged<Union, Given>; written: Accepting<Union, Given> },
  'read'
>
