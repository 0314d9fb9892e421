// The verdicts that fall short, each kind with its reason. test-d/limits-generic.test-d.ts has the ways round.
import type { Exception } from '../table'

const TAG_ALONE = 'In a tagged union, the compiler takes any value with the right tag for a generic member'
const BY_HAND = "(T & { is: 'a' }) | { is: 'b' }"

export const HOLES: Exception[] = [
  { reason: TAG_ALONE, use: /may be missing/, form: /^DiscriminatedUnion<'is', \{ a: T;/, builtIn: BY_HAND },
  { reason: TAG_ALONE, use: /./, form: /^Either<\(T & /, builtIn: BY_HAND },
  {
    reason: 'Generic code reads it as the union, whatever Given is. It differs only for an argument that is rejected',
    use: /./,
    form: /^Explained<.*, T>$/,
  },
]

export const BREAKS: Exception[] = [
  {
    reason: 'Unset is also taken out of the keys that are set, so the compiler finds the rule invariant in it',
    use: /./,
    form: /^Require(AllOrNone|AtLeastOne|With)</,
    given: /null/,
  },
]
