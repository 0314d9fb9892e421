// Random nested declarations, each with values: some that fit, and some that mix two members at some depth.
import fc from 'fast-check'
import { type Member, type ObjectMember, ruledIn, SPECIAL, STRANGER, type Union, type Value } from './tree'

const literals = fc.constantFrom('1', "'x'").map((text): Member => ({ kind: 'literal', text }))

function unionsOf(depth: number): fc.Arbitrary<Union> {
  if (depth === 0) return fc.tuple(literals)
  const inner = fc.oneof(unionsOf(0), { weight: 2, arbitrary: unionsOf(depth - 1) })
  const special = fc.constantFrom(...Array<undefined>(6).fill(undefined), 'run' as const, '[first]' as const)
  const objectsWith = (rule: ObjectMember['rule'], optional: (index: number) => fc.Arbitrary<boolean>) =>
    fc.shuffledSubarray(['a', 'b', 'c', 'd'], { minLength: 1, maxLength: 2 }).chain((keys) =>
      fc.record({
        kind: fc.constant('object' as const),
        special,
        rule: fc.constant(rule),
        given: fc.constantFrom('bare' as const, 'in a pair' as const, 'in two pairs' as const, 'in a union' as const),
        properties: fc.record(
          Object.fromEntries(keys.map((key, i) => [key, fc.record({ type: inner, optional: optional(i) })])),
        ),
      }),
    )
  // Each object has a required key, which keeps the weak-type check out of it. One with a rule gets it in `named`.
  const members: fc.Arbitrary<Member> = fc.oneof(
    { weight: 8, arbitrary: objectsWith(undefined, (index) => (index ? fc.boolean() : fc.constant(false))) },
    objectsWith('as it is', () => fc.boolean()),
    objectsWith('only one', () => fc.constant(true)),
    literals,
    fc.record({ kind: fc.constant('dictionary' as const), item: inner }),
    fc.record({ kind: fc.constant('array' as const), item: inner }),
    fc.record({ kind: fc.constant('tuple' as const), items: fc.array(inner, { minLength: 1, maxLength: 2 }) }),
  )
  return fc.oneof(fc.tuple(members), { weight: 3, arbitrary: fc.array(members, { minLength: 2, maxLength: 3 }) })
}

function valuesOfMember(member: Member): fc.Arbitrary<Value> {
  switch (member.kind) {
    case 'literal':
      return fc.constant(member.text)
    case 'dictionary':
      return valuesOf(member.item).map((e) => ({ e }))
    case 'array':
      return fc.array(valuesOf(member.item), { maxLength: 2 })
    case 'tuple':
      return fc.tuple(...member.items.map(valuesOf))
    case 'object': {
      const entries = Object.entries(member.properties)
      const requiredKeys = entries.filter(([, { optional }]) => !optional).map(([key]) => key)
      const own = fc
        .record(Object.fromEntries(entries.map(([key, { type }]) => [key, valuesOf(type)])), { requiredKeys })
        .map(
          (fields) => ({ ...fields, ...(member.special && { [member.special]: SPECIAL[member.special][1] }) }) as Value,
        )
      return member.rule && member.given === 'in a union' ? fc.oneof(own, fc.constant(STRANGER)) : own
    }
  }
}

const isFields = (value: Value): value is Record<string, Value> => typeof value === 'object' && !Array.isArray(value)

function valuesOf(union: Union): fc.Arbitrary<Value> {
  const one = fc.oneof(...union.map(valuesOfMember))
  return fc.tuple(one, one, fc.constantFrom('alone', 'mixed', 'mixed', 'padded')).map(([own, other, how]) => {
    if (how === 'alone' || !isFields(own) || !isFields(other)) return own
    const padding = Object.fromEntries(Object.keys(other).map((key) => [key, 'null']))
    return { ...(how === 'mixed' ? other : padding), ...own }
  })
}

/**
 * Gives each object with a rule a key that keeps other objects from matching. A bare rule needs a key of its own. The
 * objects of pairs share one, and differ only in its type.
 */
function named(drawn: Union): Union {
  const union: Union = JSON.parse(JSON.stringify(drawn))
  for (const [index, { properties, given }] of ruledIn(union).entries()) {
    const [key, texts] = given === 'bare' ? [`own${index}`, ['1']] : ['own', ['1', `${index + 2}`]]
    properties[key] = { type: texts.map((text) => ({ kind: 'literal', text })), optional: false }
  }
  return union
}

export interface Sample {
  union: Union
  unset: string[]
  /** Whether the pairs are written as a list. */
  listed: boolean
  values: Value[]
}

export const samples: fc.Arbitrary<Sample> = unionsOf(3)
  .map(named)
  .chain((union) =>
    fc.record({
      union: fc.constant(union),
      unset: fc.subarray(['null']),
      listed: fc.boolean(),
      values: fc.array(valuesOf(union), { minLength: 12, maxLength: 12 }),
    }),
  )
