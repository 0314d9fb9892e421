import { expectTypeOf } from 'expect-type'
import type {
  DistributedOmit,
  DistributedPick,
  Loose,
  OneOf,
  RequireOneOrNone,
  RequireOnlyOne,
  Variant,
} from 'ts-exclusive'
import type { Disk, Message } from './support'

// A view of a generic type takes any key.
{
  type Views<T, K extends PropertyKey> = [DistributedOmit<T, K>, DistributedPick<T, K>, Variant<T, K>]
  expectTypeOf<Views<Disk, 'url'>>().toEqualTypeOf<[Disk, {}, never]>()
  type Override<Base, Patch> = DistributedOmit<Base, keyof Patch> & Patch
}

// It is an `Omit` or a `Pick`, and as narrow as its argument.
{
  type Job = { id: number; to?: string }
  const omit = <J extends Job>(draft: DistributedOmit<J, 'id'>): Omit<J, 'id'> => draft
  // @ts-expect-error the id is gone
  const whole = <J extends Job>(draft: DistributedOmit<J, 'id'>): J => draft
  const pick = <T, K extends keyof T>(part: DistributedPick<T, K>): Pick<T, K> => part
  const byKey = <K extends keyof Job>(draft: DistributedOmit<Job, K>): Omit<Job, K> => draft
  // @ts-expect-error the key may be the id
  const wholeByKey = <K extends keyof Job>(draft: DistributedOmit<Job, K>): Job => draft
  const widen = <J extends Job, More>(draft: DistributedOmit<J & More, 'id'>): DistributedOmit<Job & More, 'id'> =>
    draft
  const narrow = <M extends Message>(draft: DistributedOmit<M, 'id'>): string | Date => draft.text ?? draft.file
  const cast = <M extends Message>(whole: M, draft: DistributedOmit<M, 'id'>) => [whole as typeof draft, draft as M]
  const loose = <M extends Message>(form: Loose<M>): string => form.id
}

// The argument of an omit is inferred from an omit, and not taken for the whole value.
{
  type Draft<J> = DistributedOmit<J & { id: 1 }, 'id'> & { scope?: string }
  const save = <J extends { to?: string }>(_draft: Draft<J>) => {}
  const forward = <J extends { to?: string }>(draft: Draft<J> & { retry?: 1 }) => save(draft)
}

// A picked key can be read while the member that has it is still open.
{
  type Signer<A> = [A] extends [undefined] ? { signer: string } : { signer?: string }
  type Flat<T> = { [Key in keyof T]: T[Key] } & {}
  type Call<A> = DistributedPick<{ nonce: number } & Flat<Signer<A> & { fee: number }>, 'signer' | 'fee'>
  const signer = <A>(call: Omit<Call<A>, 'fee'>) => call.signer
}

// `any` gives an object, as with `Omit` and `Pick`. `unknown` stays.
expectTypeOf<DistributedOmit<any, 'id'>>().toEqualTypeOf<{ [key: string]: any }>()
expectTypeOf<DistributedPick<any, 'id'>>().toEqualTypeOf<{ id?: any }>()
expectTypeOf<DistributedOmit<unknown, never>>().toBeUnknown()

// A variant is made anew once its payload is known.
{
  type Chosen<T> = Variant<OneOf<{ a: T; b: 2 }>, 'a'>
  type Free<T> = Variant<RequireOneOrNone<{ a: T; b: 2 }>, 'a'>
  type Padded<T> = Variant<{ a: T } | { a?: null; b: 2 }, 'a'>
  expectTypeOf<Chosen<undefined>>().toBeNever()
  expectTypeOf<Free<null>>().toEqualTypeOf<{ a: null; b?: never }>()
  expectTypeOf<Free<undefined>>().toBeNever()
  expectTypeOf<Padded<null>>().toEqualTypeOf<{ a: null }>()
  const build = <T>(a: T): Chosen<T> => ({ a })
  const payload = <T>(chosen: Chosen<T>): T => chosen.a
  expectTypeOf(payload({ a: 1 })).toEqualTypeOf<number>()
  const isSet = <T extends object, K extends keyof T>(value: T, key: K): value is Variant<T, K> => key in value
}

// A variant of a bare `T` can be spread, a variant of a variant is still the first, and a container of one widens.
{
  type Pair = { a?: 1; b?: 1 }
  const copy = <T, K extends keyof T>(value: Variant<T, K>): T => ({ ...value })
  const first = <T extends Pair, K extends keyof T, L extends keyof T>(x: Variant<Variant<T, K>, L>): Variant<T, K> => x
  // @ts-expect-error the second key need not be set
  const second = <T extends Pair, K extends keyof T, L extends keyof T>(x: Variant<T, K>): Variant<T, L> => x
  interface Box<T extends Pair> {
    held: Variant<RequireOnlyOne<T, 'a' | 'b'>, 'a'>
  }
  const widen = <T extends Pair>(box: Box<T>): Box<Pair> => box
}

// With generic keys, a pick can be indexed by them.
const pickedAt = <Key extends 'id' | 'text'>(part: DistributedPick<{ id: 1; text: '' }, Key>, key: Key) => part[key]

// In a variant of an interface, a generic payload is set.
interface Cached<T> {
  data?: T
}
const dataOf = <T>(cached: Variant<Cached<T>, 'data'>): T => cached.data

// With a generic `Unset`, a variant has the keys of its branch, and nothing else can be assigned to it.
type Slot = { id: number; text?: string | null }
const slotId = <Unset extends null>(slot: Variant<Slot, 'text', Unset>): number => slot.id
// @ts-expect-error the text may be missing
const anySlot = <Unset extends null>(slot: Slot): Variant<Slot, 'text', Unset> => slot
const lessUnset = <Unset extends null>(slot: Variant<Slot, 'text', Unset | false>): Variant<Slot, 'text', Unset> => slot
const sameUnset = <Key extends keyof Slot>(slot: Variant<Slot, Key, null>): Variant<Slot, Key, null> => ({ ...slot })
// @ts-expect-error the key may hold null
const moreUnset = <Key extends keyof Slot>(slot: Variant<Slot, Key>): Variant<Slot, Key, null> => slot

// What seals a generic variant does not show.
// @ts-expect-error it is no tuple
const sealOfUnset = <Unset extends null>(slot: Variant<Slot, 'text', Unset>): unknown[] => slot
// @ts-expect-error it is no tuple
const sealOfT = <T extends Slot>(slot: Variant<T, 'text'>): unknown[] => slot
