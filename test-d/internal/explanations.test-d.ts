import { expectTypeOf } from 'expect-type'
import type { Blame } from '../../src/internal/explain/blame'
import type { WillFit } from '../../src/internal/explain/inference'
import type { Told } from '../../src/internal/explain/inner'
import type { Judged } from '../../src/internal/explain/judge'
import type { SetValues } from '../../src/internal/explain/values'
import type { Common, Verdicts } from '../../src/internal/explain/verdicts'
import type { Grouped, Listed, Quoted } from '../../src/internal/explain/wording'

type Union = { a: 1; b?: null } | { b: 1; a?: null } | { a: 2 }

expectTypeOf<SetValues<Union, { a?: 1; b: null; other: 1 }>>().toEqualTypeOf<{ a: 1 }>()
expectTypeOf<Verdicts<Union, { a: 1 | null }, { a: 1 }>>().toEqualTypeOf<
  | { allows: 'a'; takes: 'a'; lacks: never; doubts: ['a', null] }
  | { allows: never; takes: never; lacks: 'b'; doubts: never }
  | { allows: 'a'; takes: never; lacks: never; doubts: ['a', null] }
>()
type Lacking<Keys> = { allows: never; takes: never; lacks: Keys }
expectTypeOf<Common<Lacking<'a' | 'b'> | Lacking<'a' | 'c'>, 'lacks'>>().toEqualTypeOf<'a'>()

type Blamed<Branches, Given> = Blame<Verdicts<Branches, Given, Given>, Given>
expectTypeOf<Blamed<{ a: 1; b: 1 } | { a: 2 }, { a: 1 }>>().toEqualTypeOf<{
  kind: 'need'
  subject: ['a']
  others: 'b'
}>()
expectTypeOf<Blamed<Union, { a: 3 }>>().toBeNever()

expectTypeOf<Quoted<'a' | ['b']>>().toEqualTypeOf<"'a'" | "this 'b'">()

// The order of the words is the compiler's.
expectTypeOf<[Listed<never, ' or '>, Listed<'a', ' or '>]>().toEqualTypeOf<[never, 'a']>()
expectTypeOf<Listed<'a' | 'b', ' or '> extends 'a or b' | 'b or a' ? true : false>().toEqualTypeOf<true>()
expectTypeOf<[Grouped<'a'>, Grouped<1>]>().toEqualTypeOf<['a', never]>()

// Only an argument with a callback that is not yet inferred will fit later.
expectTypeOf<[WillFit<{ on: unknown }, { on(): void }>, WillFit<{ a: 1 }, { a: 1 }>]>().toEqualTypeOf<[true, false]>()

// Nothing is told of an array where the union has none, or of the parts of an object that matches no branch.
expectTypeOf<Told<Union, Union[], 'report'>>().toEqualTypeOf<Union>()
type Nested = { at: { a: 1 }; size: 1 }
expectTypeOf<Told<Nested, { at: { a: 2 }; size: 2 }, 'report'>>().toEqualTypeOf<Nested>()

// The first step waits for a generic `Given`, which may turn out to be `never`.
type Later<Given> = Judged<Union, Given>
expectTypeOf<Later<never>>().toEqualTypeOf<Union>()
