import { expectTypeOf } from 'expect-type'
import type { JointRule } from '../../src/internal/deep/pairs'
import type { Nullish } from '../../src/internal/rules/generic'
import type { OnSomeKeys } from '../../src/internal/rules/lacked-keys'

// The rule is chosen by its name, so any rule may pass a pair.
type OnPair<Name extends string> = OnSomeKeys<Name, { a?: 1 }, 'a' | 'b', never, ['a', 'b']>
expectTypeOf<OnPair<'exactlyOne'>>().toEqualTypeOf<{ a: 1; b?: never }>()
expectTypeOf<OnPair<'with'>>().toEqualTypeOf<{ a?: never; b?: never }>()

// The rule of an object that is no union stands at once, though it is generic.
const whole = <Rule>(rule: Rule): JointRule<{ a?: 1 }, [{ a?: 1 }, Rule]> => rule

// While only the keys are generic, the argument's `null` overlaps no literal.
const isNull = <Keys>(value: Nullish<{ a?: 1 } | null, Keys>) => value === null
// @ts-expect-error it is no string
const isAll = <Keys>(value: Nullish<{ a?: 1 } | null, Keys>) => value === 'all'
