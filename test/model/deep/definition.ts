// What `DeepExclusive` takes, as ordinary code that walks a value. It knows nothing of the type-level code.
import { type Member, optionalKeys, SPECIAL, type Union, type Value } from './tree'

/** Where a union stands. Inside an object that is no data, it stays `plain`. */
export type Place = 'top' | 'below' | 'plain'

const keysOf = (member: Member): string[] =>
  member.kind === 'object' ? [...Object.keys(member.properties), ...(member.special ? [member.special] : [])] : []

/** Whether `value` fits `union`, with no regard to keys that the type does not name. */
export function isAccepted(union: Union, value: Value, unset: string[], place: Place = 'top'): boolean {
  const isData = (member: Member) =>
    place === 'top' || (place === 'below' && !(member.kind === 'object' && member.special))
  const ruleOf = (member: Member) => (place !== 'plain' && member.kind === 'object' ? member.rule : undefined)
  const isCatchAll = (member: Member) => place === 'below' && member.kind === 'dictionary'
  const rivals = union.filter((member) => isData(member) && !ruleOf(member) && !isCatchAll(member))
  const rivalKeys = rivals.flatMap(keysOf)
  return union.some((member) => {
    const fits = (type: Union, inner: Value) => isAccepted(type, inner, unset, isData(member) ? 'below' : 'plain')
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
    const isForbidden = (key: string) =>
      rivals.includes(member) && rivalKeys.includes(key) && !keysOf(member).includes(key)
    if (Object.entries(value).some(([key, one]) => isForbidden(key) && !unset.includes(one as string))) return false
    if (member.kind === 'dictionary')
      return Object.entries(value).every(([key, one]) => key === '[first]' || fits(member.item, one))
    return (
      (!member.special || value[member.special] === SPECIAL[member.special][1]) &&
      (ruleOf(member) !== 'only one' || optionalKeys(member).filter((key) => key in value).length === 1) &&
      Object.entries(member.properties).every(([key, { type, optional }]) =>
        key in value ? fits(type, value[key]) : optional,
      )
    )
  })
}
