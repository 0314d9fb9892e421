// What `DeepExclusive` takes, as ordinary code that walks a value. It knows nothing of the type-level code.
import { type Member, optionalKeys, SPECIAL, type Union, type Value } from './tree'

/** Where a union stands. Inside an object that is no data, it stays `plain`. */
export type Place = 'top' | 'below' | 'plain'

const keysOf = (member: Member): string[] =>
  member.kind === 'object' ? [...Object.keys(member.properties), ...(member.special ? [member.special] : [])] : []

const isData = (member: Member, place: Place) =>
  place === 'top' || (place === 'below' && !(member.kind === 'object' && member.special))

const ruleOf = (member: Member, place: Place) =>
  place !== 'plain' && member.kind === 'object' ? member.rule : undefined

/** Where the unions stand that `member` holds. */
export const placeIn = (member: Member, place: Place): Place =>
  isData(member, place) || ruleOf(member, place) ? 'below' : 'plain'

/** What one branch asks of a value's keys. */
export interface Branch {
  required: string[]
  forbidden: string[]
  /** All the keys that it names. */
  named: string[]
}

/** The branches that a `member` of `union` becomes. */
export function branchesOf(member: Member, union: Union, place: Place): Branch[] {
  const optional = member.kind === 'object' ? optionalKeys(member) : []
  const required = keysOf(member).filter((key) => !optional.includes(key))
  if (ruleOf(member, place) === 'only one')
    return optional.map((key) => ({
      required: [...required, key],
      forbidden: optional.filter((one) => one !== key),
      named: keysOf(member),
    }))
  const isCatchAll = (one: Member) => place === 'below' && one.kind === 'dictionary'
  const rivals = union.filter((one) => isData(one, place) && !ruleOf(one, place) && !isCatchAll(one))
  const others = rivals.includes(member) ? rivals.flatMap(keysOf) : []
  return [
    {
      required,
      forbidden: others.filter((key) => !keysOf(member).includes(key)),
      named: [...keysOf(member), ...others],
    },
  ]
}

/** Whether `value` fits `union`, with no regard to keys that the type does not name. */
export function isAccepted(union: Union, value: Value, unset: string[], place: Place = 'top'): boolean {
  return union.some((member) => {
    const fits = (type: Union, inner: Value) => isAccepted(type, inner, unset, placeIn(member, place))
    if (member.kind === 'literal') return value === member.text
    if (typeof value === 'string') return false
    if (member.kind === 'array') return Array.isArray(value) && value.every((one) => fits(member.item, one))
    if (member.kind === 'tuple')
      return (
        Array.isArray(value) &&
        value.length === member.items.length &&
        value.every((one, i) => fits(member.items[i], one))
      )
    if (Array.isArray(value)) return false
    // The rules are written with no `Unset` of their own.
    const padding = ruleOf(member, place) ? [] : unset
    const obeys = ({ required, forbidden }: Branch) =>
      required.every((key) => key in value) &&
      forbidden.every((key) => !(key in value) || padding.includes(value[key] as string))
    if (!branchesOf(member, union, place).some(obeys)) return false
    if (member.kind === 'dictionary')
      return Object.entries(value).every(([key, one]) => key === '[first]' || fits(member.item, one))
    return (
      (!member.special || value[member.special] === SPECIAL[member.special][1]) &&
      Object.entries(member.properties).every(([key, { type }]) => !(key in value) || fits(type, value[key]))
    )
  })
}
