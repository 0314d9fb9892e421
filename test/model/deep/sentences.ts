// Whether the sentences that `Explained` prints for a nested value are true.
import { type Branch, branchesOf, isAccepted, type Place, placeIn } from './definition'
import type { Member, Union, Value } from './tree'

/** An object that does not fit where it stands: the keys that it sets, and the branches that it is held against. */
interface Misfit {
  value: Value
  set: string[]
  branches: Branch[]
}

/** Each part of `value`, with the union that `member` has there. */
function partsOf(member: Member, value: Exclude<Value, string>): [Union, Value][] {
  if (Array.isArray(value)) {
    if (member.kind === 'array') return value.map((one) => [member.item, one])
    return member.kind === 'tuple' ? member.items.slice(0, value.length).map((type, i) => [type, value[i]]) : []
  }
  if (member.kind === 'dictionary') return Object.values(value).map((one) => [member.item, one])
  if (member.kind !== 'object') return []
  return Object.entries(member.properties).flatMap(([key, { type }]) => (key in value ? [[type, value[key]]] : []))
}

/** The branches of `objects` that have every key of `keys` that any of them has. If none does, all of them. */
function meantOf(objects: Member[], keys: string[], union: Union, place: Place): Branch[] {
  const all = objects.flatMap((member) =>
    branchesOf(member, union, place).map((branch) => ({
      ...branch,
      has: (key: string) => branch.named.includes(key) || (member.kind === 'dictionary' && key !== '[first]'),
    })),
  )
  const known = keys.filter((key) => all.some(({ has }) => has(key)))
  const meant = all.filter(({ has }) => known.every(has))
  return meant.length > 0 ? meant : all
}

/** The objects in `value` that do not fit, along every way through the members. */
function misfitsIn(union: Union, value: Value, unset: string[], place: Place): Misfit[] {
  if (typeof value === 'string' || isAccepted(union, value, unset, place)) return []
  const below = union.flatMap((member) =>
    partsOf(member, value).flatMap(([type, part]) => misfitsIn(type, part, unset, placeIn(member, place))),
  )
  if (Array.isArray(value)) return below
  const set = Object.keys(value).filter((key) => value[key] !== 'null')
  const objects = union.filter(({ kind }) => kind === 'object' || kind === 'dictionary')
  return [{ value, set, branches: meantOf(objects, Object.keys(value), union, place) }, ...below]
}

/** "This" key stands for the value that it was given, so of it the model checks only that it is set. */
function holds(sentence: string, { value, set, branches }: Misfit, all: Misfit[]): boolean {
  const named = Array.from(sentence.matchAll(/(this )?'(\w+)'|a symbol key/g), ([, isThis, key = '[first]']) => ({
    key,
    isValue: Boolean(isThis),
  }))
  const [subject, ...others] = named
  const allowing = (...keys: string[]) =>
    branches.filter(({ forbidden }) => !keys.some((key) => forbidden.includes(key)))
  // Where the outer keys leave several members open, advice may come from any of them.
  const reachable = all.filter((misfit) => misfit.value === value).flatMap((misfit) => misfit.branches)
  const isLacked = (key: string) => !set.includes(key) && reachable.some(({ required }) => required.includes(key))
  if (sentence.includes('is needed')) return named.every(({ key }) => isLacked(key))
  if (sentence.includes('cannot all be')) return allowing(...named.map(({ key }) => key)).length === 0
  if (!set.includes(subject.key)) return false
  return others.every(({ key, isValue }) =>
    sentence.includes(' needs ')
      ? isLacked(key) && (subject.isValue || allowing(subject.key).every(({ required }) => required.includes(key)))
      : set.includes(key) && (subject.isValue || isValue || allowing(subject.key, key).length === 0),
  )
}

/** The whole sentences of `message`. The compiler ends one that it cuts short in dots. */
export const sentencesIn = (message: string): string[] =>
  message.match(/(?<=")(?:(?:this )?'\w+'|a symbol key|one of )[^".]*(?=")/g) ?? []

/** Whether each sentence of `message` is true of some object in `value`. */
export function areTrue(message: string, union: Union, value: Value, unset: string[]): boolean {
  const misfits = misfitsIn(union, value, unset, 'top')
  return sentencesIn(message).every((sentence) => misfits.some((misfit) => holds(sentence, misfit, misfits)))
}
