// Every export on a generic argument, and the everyday operations that generic code puts it through.
import { range } from '../../bench/contender'
import { IMPORT_ALL } from '../library'

export const HEADER = `${IMPORT_ALL}
export interface Row { id: number; a?: string; b?: number }
export interface Failure { error: string }`

/** `A` stands for the argument, which has the keys of a `Row`. Add to the end: recordings name a form by its position. */
const FORMS = [
  'XOR<A, Failure>',
  'XOR<A & { on: true }, A & { on?: false }>',
  'Exclusive<A>',
  'Either<A, Failure>',
  'Either<A & { on: true }, A & { on?: false }>',
  'OneOf<[A, Failure]>',
  'OneOf<A | Failure>',
  'OneOf<A>',
  'RequireAllOrNone<A>',
  ...['OnlyOne', 'AtLeastOne', 'OneOrNone'].map((rule) => `Require${rule}<A, 'a' | 'b'>`),
  "RequireWith<A, 'a', 'b'>",
  "DiscriminatedUnion<'is', { good: A & object; bad: Failure }>",
  'MergedUnion<A, Failure>',
  "Variant<XOR<A, Failure>, 'error'>",
  "Variant<A, 'a'>",
  'Variant<Row, keyof (A) & keyof Row>',
  'Loose<A | Failure>',
  "DistributedOmit<XOR<A, Failure>, 'a'>",
  "DistributedPick<A, 'a'>",
  'Explained<XOR<A, Failure>, object>',
  '{ call: ExplainedFunction<(given: XOR<A, Failure>) => void> }',
  'Without<keyof A>',
  'DeepExclusive<A>',
  'DeepExclusive<{ row: A | Failure }>',
  "DeepExclusive<A, never, RequireOnlyOne<Row, 'a' | 'b'>>",
  'DeepExclusive<{ row: Row | Failure }, never, A>',
  "DeepExclusive<A, never, [Row, RequireOnlyOne<Row, 'a' | 'b'>] | [Row, Row]>",
  'DeepExclusive<{ row: Row | Failure }, never, [Row, A]>',
]

export const formsOn = (argument: string): string[] => FORMS.map((form) => form.replace(/\bA\b/g, argument))

/** Functions on the type `X`, whose results are inferred. Each returns a list of `X`. */
export const OPERATIONS: Record<string, string> = {
  map: '(xs: X[]) => xs.map((x) => x)',
  concat: '(xs: X[], x: X) => xs.filter(Boolean).concat([x])',
  keep: "(x: X) => [...new Map<string, X>().set('', x).values()]",
  narrow: "(xs: X[]) => xs.flatMap((x) => (typeof x === 'string' ? [] : [x]))",
  compare: '(x: X, y: X | Failure) => (x === y ? [x] : [])',
  spread: '(xs: X[]) => xs.map((x) => ({ ...x }))',
}

/** Each operation on each of `types`, as `map0`, `concat0`, … */
export const operationsOn = (types: string[]): string =>
  types
    .flatMap((type, index) =>
      Object.entries(OPERATIONS).map(
        ([name, code]) => `export const ${name}${index} = <T extends Row>${code.replace(/\bX\b/g, `(${type})`)}`,
      ),
    )
    .join('\n')

/** Each operation on each of `types`, which may mention `Wide`, an interface of `width` keys. */
export const wideProgram = (width: number, types: string[]): string =>
  `${HEADER}\nexport interface Wide { ${range(width).map((index) => `k${index}?: string`)} }\n${operationsOn(types)}`
