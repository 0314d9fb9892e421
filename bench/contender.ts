// A workload, and the ways to write its types.

export interface Entry {
  label: string
  side: 'ours' | 'peer' | 'floor'
  /** The peers that an entry of ours is compared with, where that is not all of them. */
  rivals?: string[]
  /** It is not measured on TypeScript 5. */
  newestOnly?: boolean
  source: string
}

export interface Workload {
  name: string
  entries: Entry[]
}

/** One way to write a workload's type. `from` is its package, which the hand-written floor has none of. */
export interface Contender<Input> {
  from?: string
  names: string[]
  type(input: Input): string
  maxWays?: number
  rivals?: string[]
}

export const OURS = 'ts-exclusive'
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index)
export const shapesOf = (keys: string[]): string[] => keys.map((key) => `{ ${key}: string }`)
export const objectOf = (keys: string[]): string => `{ ${keys.map((key) => `${key}: string`).join('; ')} }`
export const valueWith = (keys: string[]): string => `{ ${keys.map((key) => `${key}: ''`).join(', ')} }`
export const forbid = (keys: string[]): string => keys.map((key) => `${key}?: never`).join('; ')
export const except = (keys: string[], own: string): string[] => keys.filter((key) => key !== own)

export function labelOf({ from, names }: Contender<never>): string {
  return from ? `${from} ${names.join(' + ')}` : 'by hand'
}

export function entry<Input>(contender: Contender<Input>, body: string): Entry {
  const { from, names, rivals } = contender
  const side = from === OURS ? 'ours' : from ? 'peer' : 'floor'
  const header = from ? `import type { ${names.join(', ')} } from '${from}'` : 'export {}'
  return { label: labelOf(contender), side, rivals, source: `${header}\n${body}\n` }
}

/** Passes values of the type `T${t}` through generic functions, as real code does. */
export const passedOn = (t: number, parameters = ''): string =>
  `const pass${t} = ${parameters}(all: T${t}${parameters && '<P>'}[]) => all.filter(Boolean).map((value) => ({ value }))`

/** `types` uses of each contender's type, which is made from the use's number. */
export function repeated(
  name: string,
  types: number,
  contenders: Contender<number>[],
  use: (t: number) => string,
  parameters = '',
): Workload {
  const body = ({ type }: Contender<number>): string =>
    range(types)
      .map((t) => `type T${t}${parameters} = ${type(t)}\n${use(t)}\n${passedOn(t, parameters)}`)
      .join('\n')
  return { name: `${name} × ${types}`, entries: contenders.map((contender) => entry(contender, body(contender))) }
}
