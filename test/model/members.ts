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

function withKeySet(branches: Shape[], key: Key, unset: Literal[]): Shape[] {
  const blank = ['undefined', ...unset]
  const held = ({ [key]: { type } }: Shape) => type.filter((literal) => !blank.includes(literal))
  const hasValue = (branch: Shape) =>
    held(branch).some((literal) => !(branch[key].optional && PADDING.includes(literal)))
  const holdsAll = (branch: Shape, literals: Literal[]) => literals.every((literal) => held(branch).includes(literal))
  /** An optional `null` or `false` is a value if the key holds nothing else anywhere, and some branch forbids it. */
  const hasSoleValue = (branch: Shape) =>
    holdsAll(branch, branches.flatMap(held)) &&
    branches.some((other) => !hasValue(other) && !holdsAll(other, held(branch)))
  const settable = branches.filter((branch) => hasValue(branch) || hasSoleValue(branch))
  const padding = [...blank, ...branches.filter((branch) => !settable.includes(branch)).flatMap(held)]
  return settable.map((branch) => {
    const { type, optional, readonly } = branch[key]
    if (!optional && !type.some((literal) => blank.includes(literal))) return branch
    return {
      ...branch,
      [key]: { type: type.filter((literal) => !padding.includes(literal)), optional: false, readonly },
    }
  })
}

export function branchesOfView({ name, base, keys, unset }: View): Shape[] {
  const branches = branchesOf(base)
  const all = keysOf(branches)
  const keeping = (kept: Key[]) => branches.map((branch) => shapeOf(kept, (key) => branch[key]))
  switch (name) {
    case 'Variant':
      return keys.flatMap((key) => withKeySet(branches, key, unset))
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
