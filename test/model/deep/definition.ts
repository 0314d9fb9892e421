// What `DeepExclusive` takes, as ordinary code that walks a value. It knows nothing of the type-level code.
import { FUNCTION, type Member, type Union, type Value } from './tree'

/** Where a union stands. Inside an object that is no data, it stays `plain`. */
export type Place = 'top' | 'below' | 'plain'

const keysOf = (member: Member): string[] =>
  member.kind === 'object' ? [...Object.keys(member.properties), ...(member.method ? ['run'] : [])] : []

/** Whether `value` fits `union`, with no regard to keys that the type does not name. */
export function isAccepted(union: Union, value: Value, unset: string[], place: Place = 'top'): boolean {
  const isData = (member: Member) =>
    place === 'top' || (place === 'below' && !(member.kind === 'object' && member.method))
  const dataKeys = union.filter(isData).flatMap(keysOf)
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
    const isForbidden = (key: string) => isData(member) && dataKeys.includes(key) && !keysOf(member).includes(key)
    if (Object.entries(value).some(([key, one]) => isForbidden(key) && !unset.includes(one as string))) return false
    if (member.kind === 'dictionary') return Object.values(value).every((one) => fits(member.item, one))
    return (
      (!member.method || value.run === FUNCTION) &&
      Object.entries(member.properties).every(([key, { type, optional }]) =>
        key in value ? fits(type, value[key]) : optional,
      )
    )
  })
}
