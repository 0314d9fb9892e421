// The branches that a union or a view of it stands for, as ordinary code over shapes.
import type { Alternatives, Key, Literal, Property, Shape, View } from './declaration'

export const PADDING: Literal[] = ['undefined', 'null', 'false']

export const forbidden = (unset: Literal[]): Property => ({ type: unset, optional: true, readonly: false })

export const keysOf = (shapes: Shape[]): Key[] => [...new Set(shapes.flatMap(Object.keys))]

const shapeOf = (keys: Key[], property: (key: Key) => Property): Shape =>
  Object.fromEntries(keys.map((key) => [key, property(key)]))

const typesAt = (shapes: Shape[], key: Key) => shapes.flatMap((shape) => shape[key]?.type ?? [])

/** Each member with the keys that it lacks: forbidden, or for `MergedUnion` optional. */
export function branchesOf({ form, shapes, unset }: Alternatives): Shape[] {
  const lacked = shapeOf(keysOf(shapes), (key) => forbidden(form === 'MergedUnion' ? typesAt(shapes, key) : unset))
  return shapes.map((shape) => ({ ...lacked, ...shape }))
}

function withKeySet(branches: Shape[], key: Key): Shape[] {
  const canBeSet = ({ [key]: { type, optional } }: Shape) =>
    type.some((literal) => !(optional ? PADDING : ['undefined']).includes(literal))
  const unset = [
    'undefined',
    ...typesAt(
      branches.filter((branch) => !canBeSet(branch)),
      key,
    ),
  ]
  return branches.filter(canBeSet).map((branch) => {
    const { type, optional, readonly } = branch[key]
    if (!optional && !type.includes('undefined')) return branch
    return { ...branch, [key]: { type: type.filter((literal) => !unset.includes(literal)), optional: false, readonly } }
  })
}

export function branchesOfView({ name, base, keys }: View): Shape[] {
  const branches = branchesOf(base)
  const all = keysOf(branches)
  const keeping = (kept: Key[]) => branches.map((branch) => shapeOf(kept, (key) => branch[key]))
  switch (name) {
    case 'Variant':
      return keys.flatMap((key) => withKeySet(branches, key))
    case 'DistributedOmit':
      return keeping(all.filter((key) => !keys.includes(key)))
    case 'DistributedPick':
      return keeping(keys)
    case 'Loose': {
      const optional = (key: Key) => branches.some((branch) => branch[key].optional)
      return [shapeOf(all, (key) => ({ type: typesAt(branches, key), optional: optional(key), readonly: false }))]
    }
  }
}
