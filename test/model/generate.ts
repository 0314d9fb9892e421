// Random declarations, and the values that each is tried with.
import fc from 'fast-check'
import {
  type Alternatives,
  type Declaration,
  INDEXES,
  isAlternatives,
  type Key,
  type Members,
  NON_OBJECTS,
  type Row,
  type Rule,
  type Shape,
  SYMBOLS,
  TAG_KEY,
  type Value,
  type View,
} from './declaration'
import type { Fields } from './definition'
import { branchesOfView, keysOf, PADDING } from './members'

const RULES: Rule['name'][] = [
  'RequireOnlyOne',
  'RequireAtLeastOne',
  'RequireOneOrNone',
  'RequireAllOrNone',
  'RequireWith',
]

// String keys alone, and no Unset, take the library's cheaper forms, so each gets half of the draws.
const keyLists = fc.oneof(
  fc.subarray(['a', 'b', 'c', 'd', 'e', 'f'], { minLength: 1 }),
  fc.subarray(['a', 'b', '0', '1', ...SYMBOLS], { minLength: 1 }),
)
const unsets = fc.oneof(fc.constant<string[]>([]), fc.subarray(PADDING, { minLength: 1 }))

const properties = fc.record({
  type: fc.constantFrom<string[]>(
    ['1'],
    ["'x'"],
    ["'y'"],
    ['1', 'null'],
    ['1', 'undefined'],
    ['true', 'false'],
    ['null'],
    ['false'],
  ),
  optional: fc.boolean(),
  readonly: fc.boolean(),
})

const optionalProperties = properties.map((property) => ({ ...property, optional: true }))

/** A third are all-optional, which the compiler treats apart. */
function shapeWith(keys: Key[]): fc.Arbitrary<Shape> {
  const of = (property: typeof properties) => fc.record(Object.fromEntries(keys.map((key) => [key, property])))
  return fc.oneof(of(properties), of(properties), of(optionalProperties))
}

function tagged(shape: Shape, index: number): Shape {
  return { ...shape, [TAG_KEY]: { type: [`'t${index}'`], optional: false, readonly: false } }
}

const alternatives: fc.Arbitrary<Alternatives> = keyLists
  .chain((keys) =>
    fc.record({
      form: fc.constantFrom('XOR', 'Exclusive', 'Either', 'OneOf tuple', 'DiscriminatedUnion', 'MergedUnion'),
      shapes: fc.array(fc.oneof({ weight: 6, arbitrary: fc.subarray(keys).chain(shapeWith) }, fc.constant<Shape>({})), {
        minLength: 1,
        maxLength: 6,
      }),
      tags: fc.boolean(),
      nonObjects: fc.subarray(Object.keys(NON_OBJECTS), { maxLength: 2 }),
      unset: unsets,
    }),
  )
  .map(({ form, shapes, tags, nonObjects, unset }) => ({
    form,
    shapes: tags || form === 'DiscriminatedUnion' ? shapes.map(tagged) : shapes,
    nonObjects: form === 'DiscriminatedUnion' ? [] : nonObjects,
    unset: ['Exclusive', 'OneOf tuple', 'DiscriminatedUnion'].includes(form) ? unset : [],
  }))
  // `{}` with nothing to forbid takes any value at all, as it does by hand.
  .filter(({ shapes }) => keysOf(shapes).length > 0)

function ruleOn(keys: Key[]): fc.Arbitrary<Rule> {
  const some = fc.subarray(keys, { minLength: 1 })
  return fc
    .record({ name: fc.constantFrom(...RULES), keys: some, needed: some, unset: unsets })
    .map((rule) => ({ ...rule, needed: rule.name === 'RequireWith' ? rule.needed : [] }))
}

/** One rule, or two on separate keys. */
function separateRules(keys: Key[]): fc.Arbitrary<Rule[]> {
  return fc.subarray(keys).chain((inner) => {
    const groups = [inner, keys.filter((key) => !inner.includes(key))].filter((group) => group.length > 0)
    return fc.oneof(fc.tuple(ruleOn(keys)), fc.tuple(...groups.map(ruleOn)))
  })
}

const shapes = keyLists.chain(shapeWith)

const shapesOf = (base: Shape | Alternatives) => (isAlternatives(base) ? base.shapes : [base])

const views: fc.Arbitrary<View> = alternatives
  .chain((base) =>
    fc.record({
      form: fc.constant('view' as const),
      name: fc.constantFrom('Variant', 'Loose', 'DistributedOmit', 'DistributedPick'),
      base: fc.constant(base),
      keys: fc.subarray(keysOf(base.shapes), { minLength: 1 }),
      unset: unsets,
    }),
  )
  .filter((view) => keysOf(branchesOfView(view)).length > 0)

const columns = fc.record({
  type: fc.constantFrom<string[]>(['1', 'null'], ["'x'", 'null'], ['true', 'false', 'null']),
  optional: fc.constant(false),
  readonly: fc.boolean(),
})

export const rows: fc.Arbitrary<Row> = fc.subarray(['a', 'b', 'c', 'd'], { minLength: 2 }).chain((keys) =>
  fc.record({
    form: fc.constant('row' as const),
    shape: fc.record(Object.fromEntries(keys.map((key) => [key, columns]))),
    rule: ruleOn(keys).map((rule) => ({ ...rule, unset: ['null'] })),
    variant: fc.option(fc.record({ key: fc.constantFrom(...keys), unset: unsets }), { nil: undefined, freq: 2 }),
  }),
)

const arrays: fc.Arbitrary<Declaration> = fc
  .record({
    form: fc.constant('array' as const),
    type: fc.constantFrom('readonly 1[]', 'readonly [1?, 1?, 1?]'),
    rule: ruleOn(INDEXES).map((rule) => ({ ...rule, unset: [] })),
    quoted: fc.boolean(),
  })
  // The compiler counts the elements of a literal only for a type that has a property `0`: see test-d/limits.test-d.ts.
  .filter(({ type, rule }) => !type.endsWith('[]') || [...rule.keys, ...rule.needed].includes('0'))

// Every member has the keys that the rule does not name: a plain union says nothing of a key that a member lacks.
export const members: fc.Arbitrary<Members> = fc
  .tuple(keyLists, fc.boolean(), fc.boolean())
  .chain(([keys, wantsDefault, tags]) =>
    ruleOn(keys).chain((drawn) => {
      const byDefault = wantsDefault && drawn.name !== 'RequireWith'
      const rule = byDefault ? { ...drawn, keys, unset: [] } : drawn
      const named = [...new Set([...rule.keys, ...rule.needed])]
      const member = fc
        .subarray(named)
        .chain((own) => shapeWith([...own, ...keys.filter((key) => !named.includes(key))]))
      return fc
        .array(member, { minLength: 2, maxLength: 4 })
        .filter((shapes) => keysOf(shapes).length === keys.length)
        .map((shapes) => ({
          form: 'members' as const,
          shapes: tags && !byDefault ? shapes.map(tagged) : shapes,
          rule,
          byDefault,
        }))
    }),
  )

export const declarations: fc.Arbitrary<Declaration> = fc.oneof(
  { weight: 1, arbitrary: arrays },
  { weight: 2, arbitrary: rows },
  { weight: 3, arbitrary: members },
  { weight: 3, arbitrary: views },
  { weight: 4, arbitrary: alternatives },
  { weight: 1, arbitrary: fc.record({ form: fc.constant('OneOf' as const), shape: shapes, unset: unsets }) },
  {
    weight: 4,
    arbitrary: fc
      .oneof(shapes, alternatives)
      .chain((base) =>
        separateRules(keysOf(shapesOf(base))).map((rules) => ({ form: 'nested' as const, base, rules })),
      ),
  },
  {
    weight: 2,
    arbitrary: shapes.chain((shape) => {
      const rule = ruleOn(Object.keys(shape))
      return fc.tuple(rule, rule).map((rules) => ({ form: 'joined' as const, shape, rules }))
    }),
  },
)

function declaredShapes(declaration: Exclude<Declaration, { form: 'array' }>): Shape[] {
  if (declaration.form === 'nested') return shapesOf(declaration.base)
  if (declaration.form === 'view') {
    const kept = keysOf(branchesOfView(declaration))
    return declaration.base.shapes.map((shape) =>
      Object.fromEntries(Object.entries(shape).filter(([key]) => kept.includes(key))),
    )
  }
  return 'shape' in declaration ? [declaration.shape] : declaration.shapes
}

/** The literals that some member declares at `key`. */
export const literalsAt = (declaration: Declaration, key: Key): string[] =>
  declaration.form === 'array'
    ? []
    : [...new Set(declaredShapes(declaration).flatMap((shape) => shape[key]?.type ?? []))]

/**
 * Every subset of the keys, bare and with the other keys padded in each way, and a value of each non-object type.
 * A subset takes its literals from the members that know most of it, by turns, so that many values come close.
 */
export function valuesFor(declaration: Declaration): Value[] {
  if (declaration.form === 'array') return [{}, { 0: '1' }, { 0: '1', 1: '1' }, { 0: '1', 1: '1', 2: '1' }]
  const members = declaredShapes(declaration)
  const keys = keysOf(members)
  const subsets = keys.reduce<Key[][]>((all, key) => all.flatMap((subset) => [subset, [...subset, key]]), [[]])
  const objects = subsets.flatMap((subset, turn) => {
    const known = (shape: Shape) => subset.filter((key) => key in shape).length
    const most = Math.max(...members.map(known))
    const closest = members.filter((shape) => known(shape) === most)
    const source: Shape = Object.assign({}, ...members, closest[turn % closest.length])
    const bare = Object.fromEntries(subset.map((key) => [key, source[key].type[0]]))
    const rest = keys.filter((key) => !subset.includes(key))
    const padded = (literal: string, over: Key[]) => ({
      ...bare,
      ...Object.fromEntries(over.map((key) => [key, literal])),
    })
    if (rest.length === 0) return [bare]
    const partly = rest.length > 1 ? [padded(PADDING[turn % PADDING.length], [rest[turn % rest.length]])] : []
    return [bare, ...PADDING.map((literal) => padded(literal, rest)), ...partly]
  })
  return [...objects, ...Object.values(NON_OBJECTS)]
}

/** Each of `values` with one key changed to another literal that some member declares there. */
export const variationsOf = (declaration: Declaration, values: Fields[]): Fields[] =>
  values.flatMap((fields) =>
    Object.keys(fields).flatMap((key) =>
      literalsAt(declaration, key)
        .filter((literal) => literal !== fields[key] && !PADDING.includes(fields[key]))
        .map((literal) => ({ ...fields, [key]: literal })),
    ),
  )
