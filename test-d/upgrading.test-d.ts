// The steps from each version, each with what to write. docs/upgrading.md has those that real code is likely to meet.
import type {
  DeepExclusive,
  DiscriminatedUnion,
  DistributedOmit,
  Explained,
  RequireAllOrNone,
  RequireAtLeastOne,
  RequireOnlyOne,
  Variant,
  XOR,
} from 'ts-exclusive'
import type { Below, Disk, token, Variable, Web } from './support'

// From 0.3.

// A list of pairs is in force.
type Listed = Below<Variable, [[Variable, RequireOnlyOne<Variable, 'value' | 'file'>]]>
// @ts-expect-error a variable has a value or a file
const bare: Listed = { name: 'KEY' }
const valued: Listed = { name: 'KEY', value: '' }

// The rule of a union brings no other member to a place that has only one.
// @ts-expect-error only a disk stands here
const stranger: Below<Disk, [Disk | Web, Disk | Web]> = { url: '/' }
const declared: Below<Disk | Web, [Disk | Web, Disk | Web]> = { url: '/' }

// In generic code, `Parameters` of an explained function can be `never` if `Given` is fixed or constrained to a type that does
// not fit the union. Write `object` for `Given`, and for its constraint.
declare function locate<Id, Given extends object>(place: Explained<XOR<{ id: Id }, Web>, Given>): void
// @ts-expect-error an empty object fits no member
const misfit = <Id>(id: Id): Parameters<typeof locate<Id, {}>> => [{ id }]
const unfixed = <Id>(id: Id): Parameters<typeof locate<Id, object>> => [{ id }]

// From 0.2.

// A dictionary that cannot hold the key forbids it.
// @ts-expect-error the source may be empty
const unchecked = (source: Below<Disk | Record<string, never>>): string => source.path
const compared = (source: Below<Disk | Record<string, never>>): string => (source.path !== undefined ? source.path : '')

// Below a rule that requires a function, a mix needs a pair.
type Page = { render?: () => void; redirect?: string; from: Disk | Web }
type Rule = RequireOnlyOne<Page, 'render' | 'redirect'>
// @ts-expect-error a path excludes a url
const mixed: Below<Page, Rule> = { render: () => {}, from: { path: '.', url: '/' } }
const allowed: Below<Page, Rule | [Disk, Disk]> = { render: () => {}, from: { path: '.', url: '/' } }

// A dictionary of pattern keys no longer mixes with a member. Pair the member with itself.
type Extensions = Record<`x-${string}`, string>
// @ts-expect-error a path excludes an extension
const extended: Below<Disk | Extensions> = { path: '.', 'x-note': '' }
const extensible: Below<Disk | Extensions, [Disk, Disk]> = { path: '.', 'x-note': '' }

// Below a rule that requires a function, a `ThisType` is lost, and a generic array is rebuilt. Annotate `this`, and cast.
type View<T> = {
  render?: () => void
  redirect?: string
  rows?: T[]
  methods?: { from?: Disk | Web; run?(): number } & ThisType<{ size: number }>
}
type Viewed<T> = Below<View<T>, RequireOnlyOne<View<T>, 'render' | 'redirect'>>
const lost: Viewed<1> = {
  render() {},
  methods: {
    run() {
      // @ts-expect-error this is the methods
      return this.size
    },
  },
}
const annotated: Viewed<1> = {
  render() {},
  methods: {
    run(this: { size: number }) {
      return this.size
    },
  },
}
// @ts-expect-error its elements are not known to be of T
const rows = <T>(view: Viewed<T>): T[] | undefined => view.rows
const castRows = <T>(view: Viewed<T>) => view.rows as T[] | undefined

// A generic `Rules` that is constrained to a rule without a pair could replace any nested object. Cast the value to `T`.
type Site = { home: { title: string } }
// @ts-expect-error home may be a rule
const title = <Rules extends Rule>(site: DeepExclusive<Site, never, Rules>) => site.home.title
const castTitle = <Rules extends Rule>(site: DeepExclusive<Site, never, Rules>) => (site as Site).home.title

// `any` as `Rules` is taken for rules. Leave it out.
// @ts-expect-error it is not known to have the key
const anyRules = (value: DeepExclusive<any, never, any>) => value.key
const noRules = (value: DeepExclusive<any>) => value.key

// Forwarding through `Parameters` infers no `T`. Write the type argument.
declare function update<T extends object, Given extends object = object>(
  patch: Explained<RequireAtLeastOne<T>, Given>,
): T
// @ts-expect-error T is not inferred
const forwarded = <T extends object>(...given: Parameters<typeof update<T>>): T => update(...given)
const explicit = <T extends object>(...given: Parameters<typeof update<T>>): T => update<T>(...given)

// An explained component whose parameters are a union of lists is rejected by `memo`, as the plain one is. Give it one
// parameter, whose type is the union.

// From 0.1.

// A catch-all does not narrow by another member's key.
type Counted = Below<Disk | Record<string, number>>
// @ts-expect-error the path may be a count
const byKey = (source: Counted): string => (source.path !== undefined ? source.path : '')
const byType = (source: Counted): string => (typeof source.path === 'string' ? source.path : '')

// An object that requires a symbol key is left as it is, unless it has a pair.
type Marked = { [token]: true; from: Disk | Web }
// @ts-expect-error the union is a plain one
const left = (marked: Below<Marked>) => marked.from.path
const paired = (marked: Below<Marked, [Marked, Marked]>) => marked.from.path

// A generic object type does not overlap a primitive.
// @ts-expect-error null is no object
const cast = <T extends object>() => null as XOR<T, Web>
// @ts-expect-error null is no object
const omitted = <T extends Disk>() => null as DistributedOmit<T, 'path'>
const through = <T extends object>() => null as unknown as XOR<T, Web>
// @ts-expect-error a string is no object
const isEmpty = <T>(value: RequireAtLeastOne<T>) => value === ''
const isBlank = <T>(value: RequireAtLeastOne<T>) => (value as unknown) === ''

// From an early build of 0.1. These also need the ways round of `limits-generic.test-d.ts` and `limits-react.test-d.tsx`:
// a generic tag, a spread beside more props, a rule inside `XOR`, inference from a rule or a `OneOf`, two nested rules
// and an omit, and a container of an `Unset`.
type Paging = { limit?: number; cursor?: string }

// A failure is no `XOR<T, Failure>`. Put `T` under a key, or use `Either`.
// @ts-expect-error T may have a url of its own
const failed = <T extends object>(web: Web): XOR<T, Web> => web
const keyed = <T extends object>(web: Web): XOR<{ data: T }, Web> => web

// A `RequireAllOrNone<T>` is no `RequireAllOrNone<Paging>`, since `T` may have more keys. Name the keys in both.
const namedKeys = <T extends Paging>(
  page: RequireAllOrNone<T, 'limit' | 'cursor'>,
): RequireAllOrNone<Paging, 'limit' | 'cursor'> => page

// A type that may be `undefined` has no keys. Write `keyof T`.
// @ts-expect-error it is not known to be a key of T
const ruleKey = <T extends Paging>(key: keyof RequireAllOrNone<T | undefined>): keyof T => key
const ownKey = <T extends Paging>(key: keyof T): keyof T => key

// A `Partial<T>` and a variant of `{ data: T }` have nothing in common. Cast through `unknown`.
type Data<T> = Variant<XOR<{ data: T }, Web>, 'data'>
// @ts-expect-error they do not overlap
const castPart = <T extends Paging>(part: Partial<T>) => part as Data<T>
const castThrough = <T extends Paging>(part: Partial<T>) => part as unknown as Data<T>

// A rule on all the keys of `T` is told from one literal at a time. Compare with each, in place of two `case` labels.
function switched<T extends Paging>(page: RequireAtLeastOne<T> | 'all' | 'none'): string {
  switch (page) {
    case 'all':
    case 'none':
      // @ts-expect-error it may still be the rule
      return page
  }
  return ''
}
const each = <T extends Paging>(page: RequireAtLeastOne<T> | 'all' | 'none'): string =>
  page === 'all' || page === 'none' ? page : ''

// Two generic payloads are compared. Cast, if you know that they fit.
type Tagged<T extends object> = DiscriminatedUnion<'is', { good: T; bad: Web }>
// @ts-expect-error a T may lack the keys of a U
const other = <T extends Paging, U extends Paging>(value: Tagged<T>): Tagged<U> => value
const castOther = <T extends Paging, U extends Paging>(value: Tagged<T>) => value as unknown as Tagged<U>

// From an awaited variant of a `T` with no constraint, the compiler infers the `Awaited<…>`. Write the type argument.
declare function pick<T, Key extends keyof T>(variant: Variant<T, Key>, key: Key): T
const awaited = async <T, Key extends keyof T>(later: Promise<Variant<T, Key>>, key: Key): Promise<T> =>
  // @ts-expect-error T is not inferred
  pick(await later, key)
const written = async <T, Key extends keyof T>(later: Promise<Variant<T, Key>>, key: Key): Promise<T> =>
  pick<T, Key>(await later, key)
