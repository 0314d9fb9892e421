// Nested declarations and values, and how each is written in TypeScript.

export interface Property {
  type: Union
  optional: boolean
}

export interface ObjectMember {
  kind: 'object'
  properties: Record<string, Property>
  /** A further required key, which makes it no data. */
  special?: keyof typeof SPECIAL
  /** `Rules` has it as it is, or with exactly one of its optional keys. */
  rule?: 'as it is' | 'only one'
  /** How the rule is given. Two pairs say "at least one" and "at most one". */
  given?: 'bare' | 'in a pair' | 'in two pairs'
}

export type Member =
  | { kind: 'literal'; text: string }
  | ObjectMember
  | { kind: 'dictionary'; item: Union }
  | { kind: 'array'; item: Union }
  | { kind: 'tuple'; items: Union[] }

export type Union = Member[]

/** A string is the source of a literal, or `FUNCTION`. */
export type Value = string | Value[] | { [key: string]: Value }

export const FUNCTION = '() => {}'

/** A method and a symbol key, each with its type and its value. */
export const SPECIAL = { run: ['() => void', FUNCTION], '[first]': ['string', "'x'"] }

export const optionalKeys = ({ properties }: ObjectMember): string[] =>
  Object.keys(properties).filter((key) => properties[key].optional)

function childrenOf(member: Member): Union[] {
  if (member.kind === 'object') return Object.values(member.properties).map(({ type }) => type)
  return member.kind === 'literal' ? [] : member.kind === 'tuple' ? member.items : [member.item]
}

/** The objects that have a rule, at any depth. */
export const ruledIn = (union: Union): ObjectMember[] =>
  union.flatMap((member) => [
    ...(member.kind === 'object' && member.rule ? [member] : []),
    ...childrenOf(member).flatMap(ruledIn),
  ])

function printMember(member: Member): string {
  switch (member.kind) {
    case 'literal':
      return member.text
    case 'object': {
      const print = ([key, { type, optional }]: [string, Property]) =>
        `${key}${optional ? '?' : ''}: ${printUnion(type)}`
      const special = member.special ? [`${member.special}: ${SPECIAL[member.special][0]}`] : []
      return `{ ${[...Object.entries(member.properties).map(print), ...special].join('; ')} }`
    }
    case 'dictionary':
      return `Record<string, ${printUnion(member.item)}>`
    case 'array':
      return `readonly (${printUnion(member.item)})[]`
    case 'tuple':
      return `readonly [${member.items.map(printUnion).join(', ')}]`
  }
}

export const printUnion = (union: Union): string => union.map(printMember).join(' | ')

function printRule(member: ObjectMember): string {
  const object = printMember(member)
  const keys = optionalKeys(member).map((key) => `'${key}'`)
  const names = member.given === 'in two pairs' ? ['RequireAtLeastOne', 'RequireOneOrNone'] : ['RequireOnlyOne']
  const rules = member.rule === 'only one' ? names.map((name) => `${name}<${object}, ${keys.join(' | ')}>`) : [object]
  return rules.map((rule) => (member.given === 'bare' ? rule : `[${object}, ${rule}]`)).join(' | ')
}

export const printRules = (union: Union): string => ruledIn(union).map(printRule).join(' | ') || 'never'

export function printValue(value: Value): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`
  return `{ ${Object.entries(value)
    .map(([key, one]) => `${key}: ${printValue(one)}`)
    .join(', ')} }`
}
