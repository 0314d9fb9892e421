// A rule of `DeepExclusive` that names its object.
import { expectTypeOf } from 'expect-type'
import type {
  DeepExclusive,
  Exclusive,
  Loose,
  OneOf,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOneOrNone,
  RequireOnlyOne,
  RequireWith,
  XOR,
} from 'ts-exclusive'
import { accepts, type Below, type Disk, held, type Variable, type Web } from './support'

type Rule = RequireOnlyOne<Variable, 'value' | 'file'>
type Paired = [Variable, Rule]

// The rule takes its object's place, wherever that stands.
expectTypeOf<DeepExclusive<Variable | string, never, Paired>>().toEqualTypeOf<Rule | string>()
expectTypeOf<Below<Variable | null, Paired>>().toEqualTypeOf<Rule | null>()
expectTypeOf<Below<{ env?: readonly Variable[] }, Paired>>().toEqualTypeOf<{ env?: readonly Rule[] }>()
expectTypeOf<Below<[Variable, Record<string, Variable>], Paired>>().toEqualTypeOf<[Rule, Record<string, Rule>]>()
expectTypeOf<Below<Variable, Readonly<Paired>>>().toEqualTypeOf<Rule>()
expectTypeOf<Below<Variable, [Variable | undefined, Rule]>>().toEqualTypeOf<Rule>()
expectTypeOf<[Below<any, Paired>, Below<unknown, Paired>, Below<never, Paired>]>().toEqualTypeOf<
  [any, unknown, never]
>()

// The object has to be identical, under any name. It has to be plain too.
expectTypeOf<Below<{ name: string; value?: string; file?: string }, Paired>>().toEqualTypeOf<Rule>()
type Alike = { name: string; value?: string | number; file?: string }
type More = Variable & { note?: string }
expectTypeOf<Below<[Alike, More, Readonly<Variable>], Paired>>().toEqualTypeOf<[Alike, More, Readonly<Variable>]>()
expectTypeOf<Below<Variable, [any, Rule] | [object, Rule] | [never, Rule]>>().toEqualTypeOf<Variable>()
expectTypeOf<Below<Date | Disk[], [Date | Disk[], Rule]>>().toEqualTypeOf<Date | Disk[]>()

// Objects with the same keys keep their own rules.
type Range<Value> = { from?: Value; to?: Value }
type Ranges = [Range<number>, RequireAtLeastOne<Range<number>>] | [Range<string>, RequireAllOrNone<Range<string>>]
accepts<Below<Range<string>, Ranges>>({})
// @ts-expect-error a range of numbers has a bound
accepts<Below<Range<number>, Ranges>>({})

// Nothing is asked of the rule. If its object does not take it, the original type does not take the result.
type Either = XOR<{ value: string }, { file: string }>
expectTypeOf<Below<Variable, [Variable, Either]>>().toEqualTypeOf<Either>()
const original = (checked: Below<Range<1>, [Range<1>, OneOf<Range<1>>]>): Range<1> => checked
// @ts-expect-error a bound may be null
const padded = (checked: Below<Range<1>, [Range<1>, OneOf<Range<1>, null>]>): Range<1> => checked

// The object may be a union, and its members may require a function.
type Provider = { value: number } | { make(): number }
expectTypeOf<Below<Provider, [Provider, Exclusive<Provider>]>>().toEqualTypeOf<Exclusive<Provider>>()
expectTypeOf<Below<Provider, never>>().toEqualTypeOf<Provider>()

// Each member gets the branches that are for it, so the result still fits the original type.
type Cat = { is: 'cat'; id?: number; tag?: string }
type Dog = { is: 'dog'; id?: number; tag?: string }
type Tagless<Pet extends Cat | Dog> = RequireOnlyOne<Pet, 'id' | 'tag'>
type Pets = [Cat | Dog, Tagless<Cat | Dog>]
expectTypeOf<Below<Cat, Pets>>().toEqualTypeOf<Tagless<Cat>>()
expectTypeOf<Below<Cat | Dog, Pets>>().toEqualTypeOf<Tagless<Cat | Dog>>()
expectTypeOf<Below<Variable[], [Variable | undefined, Rule | undefined]>>().toEqualTypeOf<Rule[]>()
expectTypeOf<Below<Variable | undefined, [Variable | undefined, Rule | undefined]>>().toEqualTypeOf<Rule | undefined>()
// A branch that fits no one member is for all of them. If no branch is left, the whole rule stands.
expectTypeOf<Below<Cat, [Cat | Dog | null, Loose<Cat | Dog> | null]>>().toEqualTypeOf<Loose<Cat | Dog>>()
expectTypeOf<Below<Dog, [Cat | Dog, Tagless<Cat>]>>().toEqualTypeOf<Tagless<Cat>>()

// A list of pairs means their union, at any length.
type Bounds = [Range<1>, OneOf<Range<1>>]
type Three = [Variable, Range<1>, Cat]
expectTypeOf<Below<Three, [Paired]>>().toEqualTypeOf<[Rule, Range<1>, Cat]>()
expectTypeOf<Below<Three, [Paired, Bounds]>>().toEqualTypeOf<[Rule, OneOf<Range<1>>, Cat]>()
expectTypeOf<Below<Three, readonly [Paired, Bounds, Pets]>>().toEqualTypeOf<[Rule, OneOf<Range<1>>, Tagless<Cat>]>()
expectTypeOf<Below<Three, [Paired, Bounds] | Pets>>().toEqualTypeOf<[Rule, OneOf<Range<1>>, Tagless<Cat>]>()
expectTypeOf<Below<Three, (Paired | Bounds)[]>>().toEqualTypeOf<[Rule, OneOf<Range<1>>, Cat]>()
expectTypeOf<Below<Three, []>>().toEqualTypeOf<Three>()
// A pair for `any` is no list, and leaves the other pairs in force.
expectTypeOf<Below<Three, [any, Rule] | Bounds>>().toEqualTypeOf<[Variable, OneOf<Range<1>>, Cat]>()

// A member that is paired with itself mixes with the others, which still exclude each other.
type Link = { ref: string }
expectTypeOf<Below<Link | Disk | Web, [Link, Link]>>().toEqualTypeOf<Link | Exclusive<Disk | Web>>()

// Several pairs for one object all hold, even on one key. A bare rule gives way to them.
type Mount = { from?: Disk | Web; name?: string; locked?: true }
type Sourced = [Mount, RequireOnlyOne<Mount, 'from' | 'name'>]
type Mounted = Below<Mount, Sourced | [Mount, RequireWith<Mount, 'locked', 'name'>] | OneOf<Mount>>
accepts<Mounted>({ name: 'a', locked: true })
// @ts-expect-error the first rule asks for a source or a name
accepts<Mounted>({})
// @ts-expect-error the second asks for a name beside a lock
accepts<Mounted>({ from: { path: '.' }, locked: true })
accepts<Mounted>(held({ from: { path: '.' } }))
// @ts-expect-error a path still excludes a url
accepts<Mounted>(held({ from: { path: '.', url: '/' } }))
type Narrowed = Below<Mount, Sourced | [Mount, { name?: 'a' }]>
accepts<Narrowed>({ name: 'a' })
// @ts-expect-error a rule may narrow a key
accepts<Narrowed>({ name: 'b' })
expectTypeOf<Below<Link, [Link, { ref: 'a' }] | [Link, { ref: 'b' }]>>().toBeNever()

// What lies below a rule is checked, though the rule requires a function. So it is for a bare rule.
type Page = { render?: () => string; redirect?: string; children?: Page[] }
type PageRule = RequireOneOrNone<Page, 'render' | 'redirect'> & RequireAtLeastOne<Page, 'render' | 'redirect'>
declare const render: () => string
accepts<Below<Page, [Page, PageRule]> & Below<Page, PageRule>>({ render, children: [{ render }] })
// @ts-expect-error a child renders or redirects
accepts<Below<Page, [Page, PageRule]>>({ render, children: [{ render, redirect: '/' }] })
// @ts-expect-error a child renders or redirects
accepts<Below<Page, PageRule>>({ render, children: [{ render, redirect: '/' }] })

// A class with private members stays as it is, also as a rule. So does what is not plain.
declare class Pool {
  private idle: number
  from: Disk | Web
}
expectTypeOf<Below<Link, [Link, Pool]>>().toEqualTypeOf<Pool>()
type Tagged = { [Symbol.toStringTag]: string; from: Disk | Web }
expectTypeOf<Below<Link, [Link, Tagged]>>().toEqualTypeOf<Tagged>()

// A pair may be generic, and generic code reads the keys of a constraint.
type Bounded<Value> = DeepExclusive<Range<Value>[] | Range<Value>, never, [Range<Value>, OneOf<Range<Value>>]>
expectTypeOf<Bounded<1>>().toEqualTypeOf<OneOf<Range<1>>[] | OneOf<Range<1>>>()
type Fixed<Value> = DeepExclusive<Range<Value>, never, [Range<1>, OneOf<Range<1>>]>
expectTypeOf<[Fixed<1>, Fixed<2>]>().toEqualTypeOf<[OneOf<Range<1>>, Range<2>]>()
const envOf = <T extends { env: Variable }>(pod: DeepExclusive<T, never, Paired>): string => pod.env.name
const listedEnvOf = <T extends { env: Variable }>(pod: DeepExclusive<T, never, [Paired]>): string => pod.env.name
type Keyed<Key extends 'value' | 'file'> = [Variable, RequireOnlyOne<Variable, Key>]
const diskOf = <Key extends 'value' | 'file'>(pod: DeepExclusive<{ env: Variable; on: Disk }, never, Keyed<Key>>) =>
  pod.on.path
const nameOf = <Rules extends Rule>(pod: DeepExclusive<{ env: Variable }, never, Rules>): string => pod.env.name
// @ts-expect-error the constraint has no image
const imageOf = <T extends { env: Variable }>(pod: DeepExclusive<T, never, Paired>) => pod.image
