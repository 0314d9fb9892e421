import { expectTypeOf } from 'expect-type'
import type { KeysExcept, KeysMinus, Spellings, VisiblyMinus } from '../../src/internal/key-sets'
import type { AreNames, InheritedKey, KeysOfUnion, NamedKeys } from '../../src/internal/keys'
import type { IsRegular, LackedKeys, OddKeyProbe, UnsharedKeys } from '../../src/internal/lacked-keys'
import type { KeySource, NamesIn, NoNameProbe } from '../../src/internal/rule-keys'
import type { Fits, Size } from '../support'

type Open = { a: 1; [key: string]: 1 }
type Weak<Keys extends PropertyKey> = { [Key in Keys]?: unknown }

expectTypeOf<KeysOfUnion<{ a: 1 } | { b: 1 } | Date>>().toEqualTypeOf<'a' | 'b'>()
expectTypeOf<[AreNames<'a' | 1>, AreNames<string>, AreNames<'a' | `x${string}`>]>().toEqualTypeOf<
  [true, false, false]
>()
expectTypeOf<NamedKeys<Open>>().toEqualTypeOf<'a'>()
expectTypeOf<Extract<InheritedKey, 'toString' | 'a'>>().toEqualTypeOf<'toString'>()

expectTypeOf<Spellings<1 | '2' | '3.0' | Size.Small>>().toEqualTypeOf<
  1 | '1' | 2 | '2' | '3.0' | Size.Small | 'small'
>()
expectTypeOf<KeysExcept<1 | 'b', '1'>>().toEqualTypeOf<'b'>()
expectTypeOf<[KeysMinus<'a' | 'b', 'a'>, KeysMinus<'a', 'a'>]>().toEqualTypeOf<['b', never]>()
const visibly = <T>(key: VisiblyMinus<'a' | 'b', 'a' | keyof T>): 'b' => key

expectTypeOf<LackedKeys<Open, Open | { b: 1; toString(): string }>>().toEqualTypeOf<'b'>()
expectTypeOf<UnsharedKeys<{ id: 1; a: 1 } | { id: 1; b: 1 }>>().toEqualTypeOf<'a' | 'b'>()
expectTypeOf<[IsRegular<{ a: 1 } | { b: 1 }>, IsRegular<{ a: 1 } | { 1: 1 }>]>().toEqualTypeOf<[true, false]>()

type Probed<Probe> = [
  Fits<Probe, Weak<'a'>>,
  Fits<Probe, Weak<'valueOf'>>,
  Fits<Probe, Weak<never>>,
  Fits<Probe, Weak<string>>,
]
expectTypeOf<Probed<OddKeyProbe>>().toEqualTypeOf<[false, true, true, true]>()
expectTypeOf<Probed<NoNameProbe>>().toEqualTypeOf<[false, false, true, true]>()

expectTypeOf<keyof KeySource<{ a: 1 } | { a: 1; b: 1 } | null>>().toEqualTypeOf<'a'>()
expectTypeOf<NamesIn<Open, string>>().toEqualTypeOf<'a'>()
