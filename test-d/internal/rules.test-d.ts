import { expectTypeOf } from 'expect-type'
import type { OnSomeKeys } from '../../src/internal/rules/lacked-keys'

// The rule is chosen by its name, so any rule may pass a pair.
type OnPair<Name extends string> = OnSomeKeys<Name, { a?: 1 }, 'a' | 'b', never, ['a', 'b']>
expectTypeOf<OnPair<'exactlyOne'>>().toEqualTypeOf<{ a: 1; b?: never }>()
expectTypeOf<OnPair<'with'>>().toEqualTypeOf<{ a?: never; b?: never }>()
