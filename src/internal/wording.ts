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

/** As many of `Words` as there are dots in `Room`, with commas. A `+` before them says that some were left out. */
type WithCommas<Words, Room, Word = Last<Words>, Rest = Exclude<Words, Word>> = [Rest] extends [never]
  ? Word & string
  : Room extends `.${infer Left extends `.${string}`}`
    ? `${WithCommas<Rest, Left>}, ${Word & string}`
    : `+${Word & string}`

/** A list of up to eight words: `Listed<'a' | 'b' | 'c', 'or'>` is `'a, b or c'`. A longer one ends in "others". */
export type Listed<Words, Conjunction extends string, Word = Last<Words>, Rest = Exclude<Words, Word>> = [
  Rest,
] extends [never]
  ? Word & string
  : WithCommas<Rest, '.......'> extends `+${infer Some}`
    ? `${Some}, ${Word & string} ${Conjunction} others`
    : `${WithCommas<Rest, '.......'>} ${Conjunction} ${Word & string}`
