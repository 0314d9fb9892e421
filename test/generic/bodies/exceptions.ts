// The verdicts that fall short, each kind with its reason. test-d/upgrading.test-d.ts has the ways round the breaks.
import type { Exception } from '../table'

const ON_ALL_KEYS = /^(Require\w+|OneOf|(Deep)?Exclusive|Loose)<A>$/
const NULLABLE = /null|undefined/

/** Wrong for some sample, and yet it compiles. */
export const HOLES: Exception[] = [
  {
    reason: 'A cast from or to a type parameter is taken on trust',
    use: /^\(x: T\) => x as|x as T$/,
    form: /./,
  },
  {
    reason: 'A mapped type over unknown keys fits any all-optional type',
    use: /\): (Partial|X)<Page> => x$/,
    form: ON_ALL_KEYS,
    given: /^T( extends object)?:/,
    builtIn: 'Partial<A>',
  },
  {
    reason: 'It also fits any dictionary',
    use: /Record<string, boolean>/,
    form: ON_ALL_KEYS,
    builtIn: 'Omit<A & object, keyof A>',
  },
  {
    reason: 'The spread of a generic value has its type, even if that may be null or undefined',
    use: /=> \(\{ (\.\.\.whole, )?\.\.\.x \}\)$|JSX forward/,
    form: /./,
    given: NULLABLE,
  },
  {
    reason: 'Loose<T> is read as a mapped copy of T. It differs only for a union, whose members it merges',
    use: /\): T( \| Failure)? => x$/,
    form: /^Loose/,
  },
  {
    reason: 'The keys that a generic side forbids are not known, so they are missing from its keyof',
    use: /key: keyof X/,
    form: /^Either/,
  },
  {
    reason: 'A T with no constraint may be a string, which passes through',
    use: /'good'|'al'/,
    form: /^(Exclusive|Loose|XOR|Either|MergedUnion)<A|^OneOf<\[/,
    given: /^T:/,
    builtIn: 'A',
  },
  {
    reason: 'Given a T that may be undefined, it overlaps every literal',
    use: /'good'|'al'/,
    form: /^Require\w+<A>|^Either/,
    given: /undefined/,
  },
]

/** Right for every sample and compiled by a release, and yet it is rejected. */
export const BREAKS: Exception[] = [
  {
    reason: 'A rule on unknown keys is told from one literal at a time, but not from a union of them',
    use: /case 'all': case 1/,
    form: /^(Require\w+|OneOf)<A>$/,
  },
  {
    reason:
      'It is read as a union, so that it narrows. The compiler rejects this for any T whose constraint is a union',
    use: /JSX forward with a further prop/,
    form: /^Require\w+<A, |good: A;/,
  },
  {
    reason: 'A rule on all the keys of T is another rule than on those of its constraint. All-or-none happens to agree',
    use: /\): X<Page> => x$/,
    form: /^RequireAllOrNone<A>$/,
  },
  {
    reason: 'It holds only because undefined has no keys, so that there is no key to pass',
    use: /key: keyof X/,
    form: /^RequireAllOrNone<A>$/,
    given: /undefined/,
  },
  {
    reason: 'T may have an error key of its own. Only a constraint with null let this through',
    use: /^\(x: Failure\)/,
    form: /^XOR<A/,
    given: /null/,
  },
  {
    reason: 'A variant with a generic payload is a plain object type, which does not overlap Partial<T>',
    use: /^\(x: Partial<T>\) => x as|x as Partial<T>$/,
    form: /^Variant<XOR/,
  },
  {
    reason: 'A member of a tuple is a place to infer T from, as it is in XOR, and outranks a mapped type',
    use: /beside a mapped type, from a copy/,
    form: /^OneOf<\[/,
  },
]
