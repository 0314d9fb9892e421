// What the model knows of a declaration and of a value, and how each is written in TypeScript.
import { IMPORT_ALL } from '../library'

/** A key, as it is written in an object: `a`, `0` or `[symbol]`. */
export type Key = string

/** A literal, as it is written. Each is a type too, so a type is a list of them. */
export type Literal = string

export interface Property {
  type: Literal[]
  optional: boolean
  readonly: boolean
}

export type Shape = Record<Key, Property>

/** An object, or the source of one of `NON_OBJECTS`. */
export type Value = Record<Key, Literal> | string

/** Members that are not plain objects, each with a value that fits it and no other. */
export const NON_OBJECTS: Record<string, string> = {
  string: "'text'",
  number: '5',
  'boolean[]': '[true] as boolean[]',
  Date: 'new Date()',
  'Set<1>': 'new Set<1>()',
}

export interface Alternatives {
  form: 'XOR' | 'Exclusive' | 'Either' | 'OneOf tuple' | 'DiscriminatedUnion' | 'MergedUnion'
  shapes: Shape[]
  nonObjects: string[]
  unset: Literal[]
}

export interface Rule {
  name: 'RequireOnlyOne' | 'RequireAtLeastOne' | 'RequireOneOrNone' | 'RequireAllOrNone' | 'RequireWith'
  keys: Key[]
  /** For `RequireWith` alone. */
  needed: Key[]
  unset: Literal[]
}

export interface View {
  form: 'view'
  name: 'Variant' | 'Loose' | 'DistributedOmit' | 'DistributedPick'
  base: Alternatives
  /** `Loose` takes none. */
  keys: Key[]
  /** For `Variant` alone. */
  unset: Literal[]
}

/** `Row & Rule<Row, …, null>`, where every column is required. With a `variant`, its `Variant` on that key. */
export interface Row {
  form: 'row'
  shape: Shape
  rule: Rule
  variant?: { key: Key; unset: Literal[] }
}

/** A rule on a plain union, whose members differ in the keys that it names. `byDefault`, it names none, and means all. */
export interface Members {
  form: 'members'
  shapes: Shape[]
  rule: Rule
  byDefault: boolean
}

export type Declaration =
  | Members
  | Alternatives
  | View
  | Row
  | { form: 'OneOf'; shape: Shape; unset: Literal[] }
  /** Rules on separate keys, nested from the inside out. */
  | { form: 'nested'; base: Shape | Alternatives; rules: Rule[] }
  /** Rules that may share keys, joined with `&`. */
  | { form: 'joined'; shape: Shape; rules: Rule[] }
  /** A rule on the indexes of an array or a tuple of ones, which are spelt `'0'` if they are `quoted`. */
  | { form: 'array'; type: string; rule: Rule; quoted: boolean }

export const INDEXES: Key[] = ['0', '1', '2']

export const TAG_KEY: Key = 'tag'
export const SYMBOLS: Key[] = ['[first]', '[second]']
export const PRELUDE = `${IMPORT_ALL}; declare const first: unique symbol, second: unique symbol`

export const isAlternatives = (base: Shape | Alternatives): base is Alternatives => 'form' in base

const union = (types: string[]) => types.join(' | ') || 'never'

const keyType = (key: Key) =>
  SYMBOLS.includes(key) ? `typeof ${key.slice(1, -1)}` : /^\d/.test(key) ? key : `'${key}'`

function printShape(shape: Shape) {
  const print = ([key, { type, optional, readonly }]: [Key, Property]) =>
    `${readonly ? 'readonly ' : ''}${key}${optional ? '?' : ''}: ${union(type)}`
  return `{ ${Object.entries(shape).map(print).join('; ')} }`
}

function printRule(base: string, { name, keys, needed, unset }: Rule) {
  const lists = name === 'RequireWith' ? [keys, needed] : [keys]
  return `${name}<${base}, ${lists.map((list) => union(list.map(keyType))).join(', ')}, ${union(unset)}>`
}

function printAlternatives({ form, shapes, nonObjects, unset }: Alternatives) {
  const members = [...shapes.map(printShape), ...nonObjects]
  // An empty payload is spelt both ways, by turns.
  const variant = ({ [TAG_KEY]: tag, ...payload }: Shape, index: number) =>
    `${tag.type[0]}: ${Object.keys(payload).length === 0 && index % 2 === 0 ? 'Record<string, never>' : printShape(payload)}`
  switch (form) {
    case 'XOR':
      return `XOR<${members.join(', ')}, never>`
    case 'Exclusive':
      return `Exclusive<${union(members)}, ${union(unset)}>`
    case 'Either':
    case 'MergedUnion':
      return `${form}<${members[0]}, ${union(members.slice(1))}>`
    case 'OneOf tuple':
      return `OneOf<[${members.join(', ')}], ${union(unset)}>`
    case 'DiscriminatedUnion':
      return `DiscriminatedUnion<'${TAG_KEY}', { ${shapes.map(variant).join('; ')} }, ${union(shapes.map(({ [TAG_KEY]: tag }) => tag.type[0]))}, ${union(unset)}>`
  }
}

export function printDeclaration(declaration: Declaration): string {
  switch (declaration.form) {
    case 'OneOf':
      return `OneOf<${printShape(declaration.shape)}, ${union(declaration.unset)}>`
    case 'nested': {
      const { base, rules } = declaration
      return rules.reduce(printRule, isAlternatives(base) ? printAlternatives(base) : printShape(base))
    }
    case 'view': {
      const { name, base, keys, unset } = declaration
      const rest = name === 'Loose' ? [] : name === 'Variant' ? [keys.map(keyType), unset] : [keys.map(keyType)]
      return `${name}<${[printAlternatives(base), ...rest.map(union)].join(', ')}>`
    }
    case 'row': {
      const { shape, rule, variant } = declaration
      const row = `${printShape(shape)} & ${printRule(printShape(shape), rule)}`
      return variant ? `Variant<${row}, ${keyType(variant.key)}, ${union(variant.unset)}>` : row
    }
    case 'array': {
      const printed = printRule('#', declaration.rule)
      return (declaration.quoted ? printed.replace(/\d/g, "'$&'") : printed).replace('#', declaration.type)
    }
    case 'members': {
      const { shapes, rule, byDefault } = declaration
      const base = union(shapes.map(printShape))
      return byDefault ? `${rule.name}<${base}>` : printRule(base, rule)
    }
    case 'joined':
      return declaration.rules.map((rule) => printRule(printShape(declaration.shape), rule)).join(' & ')
    default:
      return printAlternatives(declaration)
  }
}

export function printValue(value: Value, { form }: Declaration): string {
  if (typeof value === 'string') return value
  if (form === 'array') return `[${Object.values(value).join(', ')}]`
  // Under a symbol key the compiler widens a literal, for a union written by hand too: see test-d/settings/.
  const print = ([key, literal]: [Key, Literal]) => `${key}: ${literal}${SYMBOLS.includes(key) ? ` as ${literal}` : ''}`
  return `{ ${Object.entries(value).map(print).join(', ')} }`
}
