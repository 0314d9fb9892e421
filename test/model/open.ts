// The cases in which the model makes no claim, each with its reason.
import { type Alternatives, type Declaration, INDEXES, type Key, type Value } from './declaration'
import { isAccepted, type Mode } from './definition'
import { keysOf } from './members'

/**
 * Two cases are left open, and both hold for types written by hand too. Without `strictNullChecks`, `null` and
 * `undefined` fit every type. Under `exactOptionalPropertyTypes`, `&` can let an `undefined` through that only one side
 * admits.
 */
export function isLeftOpen(declaration: Declaration, value: Value, mode: Mode): boolean {
  if (mode === 'loose') return Object.values(value).some((literal) => literal === 'null' || literal === 'undefined')
  if (mode !== 'exact' || declaration.form !== 'joined' || isAccepted(declaration, value, true)) return false
  const admitted = declaration.rules.some(({ unset }) => unset.includes('undefined'))
  const isAdmitted = (key: Key) => admitted || declaration.shape[key].type.includes('undefined')
  const blanks = Object.entries(value).filter(([, literal]) => literal === 'undefined')
  return blanks.every(([key]) => isAdmitted(key)) && isAccepted(declaration, value, false)
}

/** Without `strictNullChecks`, an object literal is widened for a union with a numeric key beside an array or a string. */
export function widensLiterals(declaration: Declaration, mode: Mode) {
  const base = 'base' in declaration ? declaration.base : declaration
  if (mode !== 'loose' || !('nonObjects' in base)) return false
  const { shapes, nonObjects } = base as Alternatives
  return keysOf(shapes).some((key) => INDEXES.includes(key)) && nonObjects.some((type) => /\[\]|string/.test(type))
}

/** Whether a `Variant`'s key may be an optional `null` or `false` beside padding. With a generic payload it is padding. */
export const mayBePadding = (view: Declaration) =>
  view.form === 'view' &&
  view.name === 'Variant' &&
  [...view.base.unset, ...view.unset].includes('false') &&
  view.base.shapes.some((shape) =>
    view.keys.some((key) => shape[key]?.optional && /^(null|false)$/.test(`${shape[key].type}`)),
  )

/** Under `exactOptionalPropertyTypes`, an `&` of rules on a required key that may be `undefined` may not fit a copy of itself. */
export const fitsNoCopy = (joined: Declaration, mode: Mode) =>
  mode === 'exact' &&
  joined.form === 'joined' &&
  joined.rules
    .flatMap(({ keys, needed }) => [...keys, ...needed])
    .some((key) => !joined.shape[key].optional && joined.shape[key].type.includes('undefined'))
