// The limits that docs/limits.md states without an example, each with its way round.
import { expectTypeOf } from 'expect-type'
import type {
  DeepExclusive,
  DiscriminatedUnion,
  Explained,
  ExplainedFunction,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOnlyOne,
  RequireWith,
  XOR,
} from 'ts-exclusive'
import { accepts } from './support'

// An `Explained` parameter cannot be destructured with a rest.
type Tone = OneOf<{ info: true; warning: true }>
type Props = Tone & { text: string }
// @ts-expect-error the rest has lost the rule
const merged = <Given extends object>({ text, ...tone }: Explained<Props, Given>): Tone => tone
const plain = ({ text, ...tone }: Props): Tone => tone
const explained: ExplainedFunction<typeof plain> = plain

// An explained parameter infers nothing from one unannotated callback for the next.
type Task<Result> = Tone & { parse: (raw: string) => Result; done: (result: Result) => void }
declare function run<Result, Given extends object>(task: Explained<Task<Result>, Given>): void
// @ts-expect-error the result is unknown
run({ info: true, parse: (raw) => raw.length, done: (result) => result.toFixed() })
run({ info: true, parse: (raw: string) => raw.length, done: (result) => result.toFixed() })

// A chosen key of type `unknown` may hold `undefined`.
accepts<OneOf<{ data: unknown; error: Error }>>({ data: undefined })
// @ts-expect-error undefined is no value
accepts<OneOf<{ data: {} | null; error: Error }>>({ data: undefined })

// A member cannot be an array of the type itself.
// @ts-expect-error the array is read while Inside is being defined
type Inside = XOR<Inside[], { not: Inside }, { field: string }>
type Outside = Outside[] | XOR<{ not: Outside }, { field: string }>

// Each `&` of two rules multiplies the branches.
type P<N extends number> = OneOf<Record<`on${N}` | `off${N}`, true>>
type Eight = P<1> & P<2> & P<3> & P<4> & P<5> & P<6> & P<7> & P<8>
type Nine = P<9> & P<10> & P<11> & P<12> & P<13> & P<14> & P<15> & P<16> & P<17>
// @ts-expect-error TS2590: 131,072 branches
type Flat = Eight & Nine
type Grouped = { first: Eight; second: Nine }

// In a `RequireWith`, a member with none of `Keys` stays as it is.
type Locked<Key> = RequireWith<{ is: 'tls'; pass?: 1; key?: 1 } | { is: 'ssh'; key?: Key }, 'pass', 'key', null>
// @ts-expect-error its key does not take the rule's Unset
accepts<Locked<1>>({ is: 'ssh', key: null })
accepts<Locked<1 | null>>({ is: 'ssh', key: null })

// With `Rules`, generic code reads only the keys that every member of the constraint has.
type Ruled<T> = DeepExclusive<T, never, RequireOnlyOne<{ a?: 1; b?: 1 }>>
// @ts-expect-error the second member has no info
const ofPlain = <T extends { info: true } | { warning: true }>(tone: Ruled<T>) => tone.info
const ofExclusive = <T extends Tone>(tone: Ruled<T>) => tone.info

// A rule on a class drops its private members.
declare class Query {
  private sent: boolean
  id?: number
  mail?: string
}
// @ts-expect-error it is a copy of the public keys
const dropped = (query: RequireOnlyOne<Query>): Query => query
const kept = (query: Query & RequireOnlyOne<Query>): Query => query

// What a callback returns gets no sentence.
expectTypeOf<Explained<{ make: () => Tone }, { make: () => {} }>>().toEqualTypeOf<{ make: () => Tone }>()

// A function that requires a rule's keys keeps only its last signature.
type Route<Keys> = { (): void; (to: string): void } & Keys
// @ts-expect-error the first signature is gone
const required = (route: RequireOnlyOne<Route<{ get: 1; post: 1 }>>) => route()
const optional = (route: RequireOnlyOne<Route<{ get?: 1; post?: 1 }>>) => route()

// A rule on an array's indexes has to name `0`.
// @ts-expect-error the literal is typed as number[]
accepts<RequireAtLeastOne<number[], 1>>([1, 2])
accepts<RequireAllOrNone<number[], 0 | 1>>([1, 2])

// A rule on a dictionary counts only the keys that it names.
accepts<RequireAtLeastOne<Record<string, number>>>({})
// @ts-expect-error named keys are counted
accepts<RequireAtLeastOne<Record<string, number>, 'a' | 'b'>>({})

// A dictionary's value type applies to the keys beside it.
// @ts-expect-error the empty branch forbids the id too
accepts<{ id: number } & XOR<{ note: string }, Record<string, never>>>({ id: 1 })
accepts<{ id: number } & XOR<{ note: string }, {}>>({ id: 1 })
// @ts-expect-error the tag is no number
accepts<DiscriminatedUnion<'is', { counts: Record<string, number> }>>({ is: 'counts' })
accepts<DiscriminatedUnion<'is', { counts: { by: Record<string, number> } }>>({ is: 'counts', by: {} })

// A `ThisType` counts only outside.
accepts<XOR<{ get(): number } & ThisType<{ size: number }>, { value: 1 }>>({
  get() {
    // @ts-expect-error this is the branch
    return this.size
  },
})
accepts<XOR<{ get(): number }, { value: 1 }> & ThisType<{ size: number }>>({
  get() {
    return this.size
  },
})

// In `DeepExclusive`, rules that are joined with `&` can let a union under one of their keys mix.
type Job = { name?: string; id?: number; step?: { run: string } | { uses: string } }
type Named = RequireOnlyOne<Job, 'name' | 'id'>
type Busy = RequireAtLeastOne<Job, 'step' | 'id'>
accepts<DeepExclusive<Job, never, [Job, Named & Busy]>>({ name: '', step: { run: '', uses: '' } })
// @ts-expect-error with a pair for each rule, it cannot
accepts<DeepExclusive<Job, never, [Job, Named] | [Job, Busy]>>({ name: '', step: { run: '', uses: '' } })
accepts<DeepExclusive<Job, never, [Job, Named] | [Job, Busy]>>({ name: '', step: { run: '' } })
