// A generic result overlaps other objects, so that it can be cast. It overlaps no literal, so that a comparison narrows.
import type {
  DiscriminatedUnion,
  DistributedOmit,
  DistributedPick,
  Either,
  MergedUnion,
  OneOf,
  RequireAtLeastOne,
  Variant,
  XOR,
} from 'ts-exclusive'

type Page = { id: number; a?: string }
type Failure = { error: string }

const rule = <T extends object>(x: RequireAtLeastOne<T> | 'all'): 'all' | 0 => (x === 'all' ? x : 0)
const keyed = <T extends Page>(x: RequireAtLeastOne<T> | 'all'): 'all' | 0 => (x === 'all' ? x : 0)
const choice = <T extends Page>(x: OneOf<T> | false): false | 0 => (x === false ? x : 0)
// @ts-expect-error a misspelt literal
const misspelt = <T extends Page>(x: RequireAtLeastOne<T> | 'all') => x === 'al'

type Word = 'all' | 'none'
const shapes = <T extends Page>(x: XOR<T, Failure> | Word, y: Word): Word | 0 => (x === y ? x : 0)
const sides = <T extends Page>(x: Either<T, Failure> | Word, y: Word): Word | 0 => (x === y ? x : 0)
const merged = <T extends Page>(x: MergedUnion<T, Failure> | Word, y: Word): Word | 0 => (x === y ? x : 0)
const omitted = <T extends Page>(x: DistributedOmit<T, 'a'> | Word, y: Word): Word | 0 => (x === y ? x : 0)
const picked = <T extends Page>(x: DistributedPick<T, 'a'> | Word, y: Word): Word | 0 => (x === y ? x : 0)
const variant = <T extends Page>(x: Variant<T, 'a'> | Word, y: Word): Word | 0 => (x === y ? x : 0)

type Result<T extends object> = DiscriminatedUnion<'kind', { good: T; bad: Failure }>
const tagged = <T extends object>(result: Result<T>) => result.kind === 'good'
// @ts-expect-error the tag was forgotten
const untagged = <T extends object>(result: Result<T>) => result === 'good'

const castRule = <T extends Page>(x: RequireAtLeastOne<T>) => x as Page & { c: 1 }
const castShapes = <T extends Page>(x: XOR<T, Failure>) => x as Page & { c: 1 }
const castMerged = <T extends Page>(x: MergedUnion<T, Failure>) => x as Page & { c: 1 }
const castOmitted = <T extends Page>(x: DistributedOmit<T, 'a'>) => x as Page & { c: 1 }
const castPicked = <T extends Page>(x: DistributedPick<T, 'a'>) => x as Page & { c: 1 }
const castKeys = <Key extends keyof Page>(x: DistributedOmit<Page, Key>) => x as Failure
const castVariant = <T extends Page>(x: Variant<T, 'a'>) => x as Page & { c: 1 }

// Besides a value of the rule, generic code may assign the `null` of `T`, and an object that cannot exist.
const nothing = <T extends Page | null>(x: T & null): RequireAtLeastOne<T> => x
// @ts-expect-error T need not include null
const anyNull = <T extends Page | null>(x: null): RequireAtLeastOne<T> => x
const vacant = <T extends Page>(x: { [Key in keyof T]-?: never }): RequireAtLeastOne<T> => x
// @ts-expect-error this one can be empty
const empty = <T extends Page>(x: { [Key in keyof T]?: never }): RequireAtLeastOne<T> => x
