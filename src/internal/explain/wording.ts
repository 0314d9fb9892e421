// Keys as words in a message.

/** A key in quotes: `'a'`, or for a key in brackets `this 'a'`. A symbol has no name that a type could spell. */
export type Quoted<Key> = Key extends [infer Tag]
  ? `this ${Quoted<Tag>}`
  : Key extends string | number
    ? `'${Key}'`
    : 'a symbol key'

/** One member of `Union`, the last in the compiler's order. */
// Parameters turn the union into an intersection of overloads, and inference takes the last overload.
type Last<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (all: infer All) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never

/** Up to eight of `Words` in a tuple, and then "others". */
export type Shortlist<Words, Taken extends unknown[] = []> = [Words] extends [never]
  ? Taken
  : Taken['length'] extends 8
    ? [...Taken, 'others']
    : Shortlist<Exclude<Words, Last<Words>>, [Last<Words>, ...Taken]>

/** `Words` as a list: `Listed<'a' | 'b' | 'c', ' or '>` is `'a, b or c'`. */
// The brackets keep TypeScript 5.0 from following the constraint of `Left` through all of `Shortlist`.
export type Listed<Words, LastComma extends string, Comma extends string = ', ', Left = Shortlist<Words>> = [
  Left,
] extends [[infer Word extends string, ...infer Rest]]
  ? Rest extends []
    ? Word
    : `${Word}${Rest extends [unknown] ? LastComma : Comma}${Listed<Words, LastComma, Comma, Rest>}`
  : never

/** Words that go together: `Grouped<'a' | 'b' | 'c'>` is `'c with a and b'`, and `Grouped<'a'>` is `'a'`. */
export type Grouped<Words, Word = Last<Words>, Rest = Exclude<Words, Word>> = [Rest] extends [never]
  ? Word & string
  : `${Word & string} with ${Listed<Rest, ' and '>}`
