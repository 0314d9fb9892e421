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
  /** How the rule is given. Two pairs say "at least one" and "at most one". In a union, the object stands beside others. */
  given?: 'bare' | 'in a pair' | 'in two pairs' | 'in a union'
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

/** A value of a member that a pair's union has, and that stands nowhere in a declaration. */
export const STRANGER: Value = { stranger: '1' }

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

function printEachRule(member: ObjectMember): string[] {
  const object = `${printMember(member)}${member.given === 'in a union' ? ' | { stranger: 1 } | undefined' : ''}`
  const keys = optionalKeys(member).map((key) => `'${key}'`)
  const names = member.given === 'in two pairs' ? ['RequireAtLeastOne', 'RequireOneOrNone'] : ['RequireOnlyOne']
  const rules = member.rule === 'only one' ? names.map((name) => `${name}<${object}, ${keys.join(' | ')}>`) : [object]
  return rules.map((rule) => (member.given === 'bare' ? rule : `[${object}, ${rule}]`))
}

/** The rules of `union`. If they are `listed`, the pairs among them stand in a list. */
export function printRules(union: Union, listed: boolean): string {
  const inList = (member: ObjectMember) => listed && member.given !== 'bare'
  const pairs = ruledIn(union).filter(inList).flatMap(printEachRule)
  const others = ruledIn(union).flatMap((member) => (inList(member) ? [] : printEachRule(member)))
  return [...others, ...(pairs.length > 0 ? [`[${pairs.join(', ')}]`] : [])].join(' | ') || 'never'
}

export function printValue(value: Value): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`
  return `{ ${Object.entries(value)
    .map(([key, one]) => `${key}: ${printValue(one)}`)
    .join(', ')} }`
}
