import { expectTypeOf } from 'expect-type'
import type { LackedKeys } from '../../src/internal/branches/concrete'
import type { IsRegular, UnsharedKeys } from '../../src/internal/branches/regular'
import type { VisiblyMinus } from '../../src/internal/generic/early'
import type { KeySource } from '../../src/internal/rules/keys'
import type { NamesIn } from '../../src/internal/rules/unlisted-keys'
import type { AreNames, InheritedKey, KeysOfUnion, NamedKeys, OddKeyProbe } from '../../src/internal/shapes/keys'
import type { InferenceSubtracts, KeysMinus, Spellings } from '../../src/internal/shapes/subtraction'
import type { IsUnion } from '../../src/internal/shapes/unions'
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
expectTypeOf<[KeysMinus<'a' | 'b', 'a'>, KeysMinus<'a', 'a'>]>().toEqualTypeOf<['b', never]>()
const visibly = <T>(key: VisiblyMinus<'a' | 'b', 'a' | keyof T>): 'b' => key
const noneLeft = <T>(key: VisiblyMinus<'a', 'a' | keyof T>): never => key
expectTypeOf<Spellings<string>>().toEqualTypeOf<string | number>()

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

expectTypeOf<keyof KeySource<{ a: 1 } | { a: 1; b: 1 } | null>>().toEqualTypeOf<'a' | 'b'>()
const ofConstraint = <T extends { a: 1 }>(): keyof KeySource<T> => 'a'
expectTypeOf<NamesIn<Open, string>>().toEqualTypeOf<'a'>()

// Each supported compiler takes the shortcuts.
expectTypeOf<InferenceSubtracts>().toEqualTypeOf<true>()
expectTypeOf<[IsUnion<{ a: 1 } | { a: 1; b: 1 }>, IsUnion<{ a: 1; b: 1 }>]>().toEqualTypeOf<[true, false]>()
