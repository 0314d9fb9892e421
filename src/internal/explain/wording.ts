// Keys as words in a message.

/** A key in quotes. A symbol has no name that a type could spell. */
export type Quoted<Key> = Key extends string | number ? `'${Key}'` : 'a symbol key'

/** One member of `Union`, the last in the compiler's order. */
// Parameters turn the union into an intersection of overloads, and inference takes the last overload.
type Last<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (all: infer All) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never

/**
 * As many of `Words` as there are dots in `Room`, joined by `Comma`. A `+` before them says that some were left out.
 */
type Joined<Words, Comma extends string, Room = '.......', Word = Last<Words>, Rest = Exclude<Words, Word>> = [
  Rest,
] extends [never]
  ? Word & string
  : Room extends `.${infer Left extends `.${string}`}`
    ? `${Joined<Rest, Comma, Left>}${Comma}${Word & string}`
    : `+${Word & string}`

/** A list of up to eight words: `Listed<'a' | 'b' | 'c', ' or '>` is `'a, b or c'`. A longer one ends in "others". */
export type Listed<
  Words,
  LastComma extends string,
  Comma extends string = ', ',
  Word = Last<Words>,
  Rest = Exclude<Words, Word>,
> = [Rest] extends [never]
  ? Word & string
  : Joined<Rest, Comma> extends `+${infer Some}`
    ? `${Some}${Comma}${Word & string}${LastComma}others`
    : `${Joined<Rest, Comma>}${LastComma}${Word & string}`

/** Words that go together: `Grouped<'a' | 'b' | 'c'>` is `'c with a and b'`, and `Grouped<'a'>` is `'a'`. */
export type Grouped<Words, Word = Last<Words>, Rest = Exclude<Words, Word>> = [Rest] extends [never]
  ? Word & string
  : `${Word & string} with ${Listed<Rest, ' and '>}`
