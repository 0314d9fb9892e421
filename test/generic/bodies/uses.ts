// What generic code does with a type. `X<T>` stands for the type that is judged, and `<@>` declares `T`.

export interface Use {
  /** Short, and its own. */
  name: string
  code: string
  /** What has to compile for each sample, where that is not `code` without its `<@>`. */
  instance?: string
  /** The one type that `T` should be inferred as. */
  inferred?: string
}

const arrow = (code: string): Use => ({ name: code, code: `const f = <@>${code}` })

const READS = [
  ...['id', 'error', 'zzz'].map((key) => `(x: X<T>) => x.${key}`),
  '(x: X<T>) => x?.id',
  ...['string | undefined', 'string', 'number', "T['a'] | undefined"].map((to) => `(x: X<T>): ${to} => x.a`),
  "(x: X<T>): T['id'] => x.id",
  '(x: X<T>): number => (x.a !== undefined ? 1 : x.b)',
  '(x: X<T>): T => { if (x.error !== undefined) throw x.error; return x }',
  '(x: X<T>): T => { if (x.error !== undefined) throw x.error; return x.data }',
  '(x: X<T>) => Object.keys(x)',
  '(x: X<T>) => x && Object.keys(x)',
  "(x: X<T>) => 'a' in x",
]

const COMPARISONS = [
  "(x: X<T>) => x === 'good'",
  "(x: X<T>) => { switch (x) { case 'good': return 1 } }",
  "(x: X<T> | 'all') => x === 'al'",
  "(x: X<T> | 'all'): 'all' | 0 => (x === 'all' ? x : 0)",
  "(x: X<T> | 'all'): X<T> | 0 => (x === 'all' ? 0 : x)",
  "(x: X<T> | 'all' | 1): 'all' | 1 => { switch (x) { case 'all': case 1: return x; default: return 1 } }",
  '(x: X<T> | false): false | 0 => (x === false ? x : 0)',
  "(x: X<T> | string): string => (typeof x === 'string' ? x : '')",
  '(x: X<T>, y: X<T>) => x === y',
]

const TARGETS = ['T', 'Partial<T>', 'Partial<T> | undefined', 'T | Failure', 'Page', 'Partial<Page>', 'object', '{}']
const WRONG_TARGETS = ['string', '{ zzz: 1 }', 'Record<string, boolean>']
const SOURCES = ['T', 'Partial<T>', 'Failure', '{ data: T }', '{}', 'string', 'null', 'undefined']

const ASSIGNMENTS = [
  ...[...TARGETS, ...WRONG_TARGETS, 'Readonly<X<T>>', 'X<Page>'].map((to) => `(x: X<T>): ${to} => x`),
  ...SOURCES.map((from) => `(x: ${from}): X<T> => x`),
  '(x: T & null): X<T> => x',
  '(x: { data: T }): Readonly<X<T>> => x',
]

const SPREADS = [
  '(x: X<T>) => ({ ...x })',
  '(x: X<T>): X<T> => ({ ...x })',
  '(whole: T, x: X<T>): T => ({ ...whole, ...x })',
  '({ ...rest }: X<T>) => rest',
]

const CASTS = ['T', 'Partial<T>'].flatMap((other) => [`(x: ${other}) => x as X<T>`, `(x: X<T>) => x as ${other}`])

const INDEXES = [
  '(x: X<T>, key: keyof T) => x[key]',
  '(x: X<T>, key: keyof T): T[keyof T] | undefined => x[key]',
  '(key: keyof X<T>): keyof T => key',
]

const DECLARATIONS: Use[] = [
  { name: 'extends', code: 'interface Stamped<@> extends X<T> { at: number }' },
  { name: 'implements', code: 'declare class Holder<@> implements X<T> { data: T }' },
  {
    name: 'out T',
    code: 'interface Box<out @> { x: X<T> }',
    instance: 'const f = (x: X<T & { id: 1 }>): X<T> => x, g = (x: X<T & { more: 1 }>): X<T> => x',
  },
  { name: 'JSX forward', code: 'const f = <@>(Inner: ComponentType<X<T>>, x: X<T>) => <Inner {...x} />' },
  {
    name: 'JSX forward with a further prop',
    code: 'const f = <@>(Inner: ComponentType<X<T> & { at: 1 }>, x: X<T>) => <Inner {...x} at={1} />',
  },
  { name: 'JSX without props', code: 'const f = <@>(Inner: ComponentType<X<T>>) => <Inner />' },
]

/** A call that is right if it compiles with `Row` written in the place of `T`. */
function inference(name: string, parameters: string, given: string): Use {
  const declarations = 'type Alias<@> = X<T>; declare const x: X<Row>, aliased: Alias<Row>, rows: Row[];'
  const code = `${declarations} declare function take<@>(${parameters}): T; const found = take(${given}), row: Row = found`
  return { name: `infer ${name}`, code, instance: code.replace(/Alias<(Row|T)>/g, 'Alias'), inferred: 'Row' }
}

const INFERENCES = [
  inference('directly', 'x: X<T>', 'x'),
  inference('through an alias', 'x: Alias<T>', 'aliased'),
  inference('beside a T[]', 'x: X<T>, rows: T[]', 'x, rows'),
  inference('beside a mapped type', 'x: X<T>, row: { [Key in keyof T]: T[Key] }', 'x, rows[0]'),
  inference('beside a T[], from a copy', 'x: X<T>, rows: T[]', '{ ...x }, rows'),
  inference('beside a mapped type, from a copy', 'x: X<T>, row: { [Key in keyof T]: T[Key] }', '{ ...x }, rows[0]'),
  inference('from a copy', 'x: X<T>', '{ ...x }'),
  inference('from a callback', 'use: (x: Alias<T>) => void', '(_: Alias<Row>) => {}'),
]

export const USES: Use[] = [
  ...[...READS, ...COMPARISONS, ...ASSIGNMENTS, ...SPREADS, ...CASTS, ...INDEXES].map(arrow),
  ...DECLARATIONS,
  ...INFERENCES,
]
