import { expectTypeOf } from 'expect-type'
import type { Common, SetValues, Verdicts } from '../../src/internal/explain/verdicts'
import type { Listed } from '../../src/internal/explain/wording'

type Union = { a: 1; b?: null } | { b: 1; a?: null } | { a: 2 }

expectTypeOf<SetValues<Union, { a?: 1; b: null; other: 1 }>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<Verdicts<Union, { a: 1 }, { a: 1 }>>().toEqualTypeOf<
  | { allows: 'a'; takes: 'a'; lacks: never }
  | { allows: never; takes: never; lacks: 'b' }
  | { allows: 'a'; takes: never; lacks: never }
>()
type Lacking<Keys> = { allows: never; takes: never; lacks: Keys }
expectTypeOf<Common<Lacking<'a' | 'b'> | Lacking<'a' | 'c'>, 'lacks'>>().toEqualTypeOf<'a'>()

// The order of the words is the compiler's.
expectTypeOf<[Listed<never, ' or '>, Listed<'a', ' or '>]>().toEqualTypeOf<[never, 'a']>()
expectTypeOf<Listed<'a' | 'b', ' or '> extends 'a or b' | 'b or a' ? true : false>().toEqualTypeOf<true>()
