// A rule of `DeepExclusive` that is matched by its keys.
import { expectTypeOf } from 'expect-type'
import type {
  DeepExclusive,
  Exclusive,
  OneOf,
  RequireAtLeastOne,
  RequireOneOrNone,
  RequireOnlyOne,
  Without,
} from 'ts-exclusive'
import { accepts, type Below, type Disk, held, type Variable, type Web } from './support'

type Rule = RequireOnlyOne<Variable, 'value' | 'file'>

// A rule takes its object's place, wherever that stands.
expectTypeOf<DeepExclusive<Variable | string, never, Rule>>().toEqualTypeOf<Rule | string>()
expectTypeOf<DeepExclusive<Variable[], never, Rule>>().toEqualTypeOf<Rule[]>()
expectTypeOf<Below<Variable | null, Rule>>().toEqualTypeOf<Rule | null>()
expectTypeOf<Below<{ env?: readonly Variable[] }, Rule>>().toEqualTypeOf<{ env?: readonly Rule[] }>()
expectTypeOf<Below<(Variable | Variable[])[], Rule>>().toEqualTypeOf<(Rule | Rule[])[]>()
expectTypeOf<Below<[Variable, [Variable]], Rule>>().toEqualTypeOf<[Rule, [Rule]]>()
expectTypeOf<Below<Record<string, Variable>, Rule>>().toEqualTypeOf<Record<string, Rule>>()
expectTypeOf<Below<[Variable, Web], Rule | Required<Web>>>().toEqualTypeOf<[Rule, Required<Web>]>()

// It matches by keys: no more and no fewer, index signatures included.
type Fewer = Omit<Variable, 'file'>
type More = Variable & { note?: string }
type Open = { name: string; [key: string]: string | undefined }
expectTypeOf<Below<Fewer, Rule>>().toEqualTypeOf<Fewer>()
expectTypeOf<Below<More, Rule>>().toEqualTypeOf<More>()
expectTypeOf<Below<Open, Rule>>().toEqualTypeOf<Open>()
expectTypeOf<Below<Open, Open & { value: string }>>().toEqualTypeOf<Open>()
expectTypeOf<Below<Open, { name: 'a'; [key: string]: string }>['name']>().toEqualTypeOf<'a'>()
expectTypeOf<Below<Variable[], [Variable]>>().toEqualTypeOf<Variable[]>()
expectTypeOf<Below<Date, Date & { getTime(): 1 }>>().toEqualTypeOf<Date>()
expectTypeOf<[Below<any, Rule>, Below<unknown, Rule>, Below<never, Rule>]>().toEqualTypeOf<[any, unknown, never]>()

// It has to be assignable, and may be narrower.
type Numbered = { name: number; value?: string; file?: string }
expectTypeOf<Below<Numbered, Rule>>().toEqualTypeOf<Numbered>()
expectTypeOf<Below<{ name: string | number; value?: string; file?: string }, Rule>>().toEqualTypeOf<Rule>()
expectTypeOf<Below<Variable, RequireOnlyOne<Variable, 'value' | 'file', null>>>().toEqualTypeOf<Variable>()
accepts<Below<Variable, Fewer & Without<'file'>>>({ name: 'a', value: 'b' })
// @ts-expect-error a rule may forbid a key outright
accepts<Below<Variable, Fewer & Without<'file'>>>({ name: 'a', file: 'b' })

// A branch that happens to fit an object with other types does not replace it. Each object can have its own rule.
type Test<Value> = { is?: Value; empty?: true }
type Nullable<Value> = { is?: Value | null; empty?: true | null }
expectTypeOf<Below<Test<number>, OneOf<Test<string>>>>().toEqualTypeOf<Test<number>>()
expectTypeOf<Below<Test<number>, RequireOneOrNone<Test<string>>>>().toEqualTypeOf<Test<number>>()
expectTypeOf<Below<Test<number>, RequireAtLeastOne<Test<string>>>>().toEqualTypeOf<Test<number>>()
expectTypeOf<Below<Nullable<number>, OneOf<Nullable<string>, null>>>().toEqualTypeOf<Nullable<number>>()
expectTypeOf<Below<Nullable<string>, OneOf<Nullable<string>, null>>>().toEqualTypeOf<OneOf<Nullable<string>, null>>()
type Both = OneOf<Test<string>> | OneOf<Test<number>>
accepts<Below<Test<number>, Both>>({ is: 1 })
// @ts-expect-error the rule on numbers holds
accepts<Below<Test<number>, Both>>({ is: 1, empty: true })
// @ts-expect-error the rule on strings is another object's
accepts<Below<Test<number>, Both>>({ is: '1' })

// A rule on a union reaches each of its members, though they have the same keys.
type Located = Exclusive<(Disk | Web) & { min?: 1; max?: 1 }>
type Bounded = RequireOnlyOne<Located, 'min' | 'max'>
accepts<Below<Located, Bounded>>({ url: '/', min: 1 })
// @ts-expect-error a minimum excludes a maximum
accepts<Below<Located, Bounded>>({ url: '/', min: 1, max: 1 })

// It stands as written, so it mixes with the other members. Those still exclude each other.
type Link = { ref: string }
expectTypeOf<Below<Link | Disk | Web, Link>>().toEqualTypeOf<Link | Exclusive<Disk | Web>>()
expectTypeOf<DeepExclusive<Link | Disk | Web, never, Link>>().toEqualTypeOf<Link | Exclusive<Disk | Web>>()
accepts<Below<Link | Disk, Link>>({ ref: '#', path: '.' })
// @ts-expect-error without the rule, a ref excludes a path
accepts<Below<Link | Disk, never>>({ ref: '#', path: '.' })

// What lies below a rule is treated like everything else, through a recursive type too.
type Filter = { all?: Filter[]; not?: Filter; from?: Disk | Web }
type Strict = DeepExclusive<Filter, null, OneOf<Filter>>
accepts<Strict>(held({ not: { not: { from: { path: '.', url: null } } } }))
// @ts-expect-error a path excludes a url
accepts<Strict>(held({ not: { not: { from: { path: '.', url: '/' } } } }))
accepts<Strict>({ all: [{ not: { all: [] } }] })
// @ts-expect-error a filter has one key, at any depth
accepts<Strict>({ all: [{ not: { all: [], from: { path: '.' } } }] })
const original = (checked: DeepExclusive<Filter, never, OneOf<Filter>>): Filter => checked

// Two results are compared by what they hold, not by their rules.
type Pod<Rules extends object> = DeepExclusive<{ spec: { inner: { env: Variable[] } } }, never, Rules>
const relax = (pod: Pod<Rule>): Pod<never> => pod
// @ts-expect-error it may have both keys
const tighten = (pod: Pod<never>): Pod<Rule> => pod
// @ts-expect-error a rule that matches nothing allows both keys
const unmatched = (pod: Pod<Rule & { extra: 1 }>): Pod<Rule> => pod

// @ts-expect-error a rule is an object type
type Wrong = DeepExclusive<Variable, never, 'value'>
