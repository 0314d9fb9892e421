// Nested declarations and values, and how each is written in TypeScript.

export interface Property {
  type: Union
  optional: boolean
}

export type Member =
  | { kind: 'literal'; text: string }
  /** With a `method`, it also requires a function `run`. */
  | { kind: 'object'; properties: Record<string, Property>; method: boolean }
  | { kind: 'dictionary'; item: Union }
  | { kind: 'array'; item: Union }
  | { kind: 'tuple'; items: Union[] }

export type Union = Member[]

/** A string is the source of a literal, or `FUNCTION`. */
export type Value = string | Value[] | { [key: string]: Value }

export const FUNCTION = '() => {}'

function printMember(member: Member): string {
  switch (member.kind) {
    case 'literal':
      return member.text
    case 'object': {
      const print = ([key, { type, optional }]: [string, Property]) =>
        `${key}${optional ? '?' : ''}: ${printUnion(type)}`
      return `{ ${[...Object.entries(member.properties).map(print), ...(member.method ? ['run(): void'] : [])].join('; ')} }`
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

export function printValue(value: Value): string {
  if (typeof value === 'string') return value
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`
  return `{ ${Object.entries(value)
    .map(([key, one]) => `${key}: ${printValue(one)}`)
    .join(', ')} }`
}
