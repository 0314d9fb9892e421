// The definition of each rule, as ordinary code over a value's keys. It knows nothing of the type-level code.
import {
  type Declaration,
  INDEXES,
  isAlternatives,
  type Key,
  type Literal,
  NON_OBJECTS,
  type Property,
  type Rule,
  type Shape,
  type Value,
} from './declaration'
import { branchesOf, branchesOfView, forbidden } from './members'

export type Fields = Record<Key, Literal>

/** `set` holds a value. `blank` is an `undefined` that the key's own type admits: not a value, yet there. */
type State = 'set' | 'blank' | 'unset' | 'wrong'

function fits(literal: Literal | undefined, { type, optional }: Property, exact: boolean) {
  if (literal === undefined) return optional
  return type.includes(literal) || (literal === 'undefined' && optional && !exact)
}

function stateOf(literal: Literal | undefined, { type }: Property, unset: Literal[], exact: boolean): State {
  if (literal === undefined || fits(literal, forbidden(unset), exact)) return 'unset'
  if (!type.includes(literal)) return 'wrong'
  return literal === 'undefined' ? 'blank' : 'set'
}

function holds({ name, keys, needed, unset }: Rule, shape: Shape, fields: Fields, exact: boolean) {
  const state = (key: Key) => stateOf(fields[key], shape[key], unset, exact)
  if ([...keys, ...needed].some((key) => state(key) === 'wrong')) return false
  const set = keys.filter((key) => state(key) === 'set').length
  const there = keys.filter((key) => state(key) !== 'unset').length
  switch (name) {
    case 'RequireOnlyOne':
      return set === 1 && there === 1
    case 'RequireAtLeastOne':
      return set >= 1
    case 'RequireOneOrNone':
      return there <= 1
    case 'RequireAllOrNone':
      return set === keys.length || there === 0
    case 'RequireWith':
      return there === 0 || needed.every((key) => state(key) === 'set')
  }
}

/** The rules hold, and the keys that no rule names fit as declared. */
function obeys(shape: Shape, rules: Rule[], fields: Fields, exact: boolean) {
  const named = rules.flatMap(({ keys, needed }) => [...keys, ...needed])
  return (
    rules.every((rule) => holds(rule, shape, fields, exact)) &&
    Object.keys(shape).every((key) => named.includes(key) || fits(fields[key], shape[key], exact))
  )
}

/** A member obeys the rule on the keys that it has. Those that it lacks are not set, and so cannot meet a need. */
function obeysAsMember(shape: Shape, rule: Rule, fields: Fields, exact: boolean) {
  const lacked = [...rule.keys, ...rule.needed].filter((key) => !(key in shape))
  const padded = { ...shape, ...Object.fromEntries(lacked.map((key) => [key, forbidden(rule.unset)])) }
  const keys = rule.keys.filter((key) => key in shape)
  return obeys(padded, keys.length > 0 ? [{ ...rule, keys }] : [], fields, exact)
}

const ELEMENTS: Shape = Object.fromEntries(
  INDEXES.map((key) => [key, { type: ['1'], optional: true, readonly: false }]),
)

const isOnIndexes = ({ keys, needed }: Rule) => [...keys, ...needed].every((key) => INDEXES.includes(key))

/** Whether `value` is of the declared type. `exact` is `exactOptionalPropertyTypes`. */
export function isAccepted(declaration: Declaration, value: Value, exact: boolean): boolean {
  // Of a value whose type is an array, no element is known to be there.
  const passes = (type: string, rules: Rule[]) =>
    !type.endsWith('[]') || obeys(ELEMENTS, rules.filter(isOnIndexes), {}, exact)
  const takes = (branches: Shape[], nonObjects: string[], rules: Rule[] = []) =>
    typeof value === 'string'
      ? nonObjects.some((type) => NON_OBJECTS[type] === value && passes(type, rules))
      : branches.some((branch) => obeys(branch, rules, value, exact))
  switch (declaration.form) {
    case 'OneOf': {
      const { shape, unset } = declaration
      return takes([shape], [], [{ name: 'RequireOnlyOne', keys: Object.keys(shape), needed: [], unset }])
    }
    case 'nested': {
      const { base, rules } = declaration
      return isAlternatives(base) ? takes(branchesOf(base), base.nonObjects, rules) : takes([base], [], rules)
    }
    case 'members':
      return (
        typeof value !== 'string' &&
        declaration.shapes.some((shape) => obeysAsMember(shape, declaration.rule, value, exact))
      )
    case 'array':
      return takes([ELEMENTS], [], [declaration.rule])
    case 'joined':
      return declaration.rules.every((rule) => takes([declaration.shape], [], [rule]))
    case 'row': {
      const { shape, rule, variant } = declaration
      const isChosen = !variant || (typeof value !== 'string' && !variant.unset.includes(value[variant.key]))
      return takes([shape], []) && takes([shape], [], [rule]) && isChosen
    }
    case 'view':
      return takes(branchesOfView(declaration), declaration.name === 'Variant' ? [] : declaration.base.nonObjects)
    default:
      return takes(branchesOf(declaration), declaration.nonObjects)
  }
}

/** The compiler options that change a verdict. */
export type Mode = 'strict' | 'exact' | 'loose'
