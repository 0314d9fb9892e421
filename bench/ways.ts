// Each rule at 2 to 200 ways. A type is declared, given two valid values and an invalid one, narrowed and passed on.
import {
  type Contender,
  type Entry,
  entry,
  except,
  forbid,
  OURS,
  objectOf,
  passedOn,
  range,
  shapesOf,
  valueWith,
  type Workload,
} from './contender'

function listed(from: string, name: string, maxWays: number, rivals?: string[]): Contender<string[]> {
  return { from, names: [name], type: (shapes) => `${name}<${shapes.join(', ')}>`, maxWays, rivals }
}

function united(from: string, name: string, rivals?: string[]): Contender<string[]> {
  return { from, names: [name], type: (shapes) => `${name}<${shapes.join(' | ')}>`, rivals }
}

// A flat result is compared with flat results, and an intersection with an intersection.
export const FLAT_PEERS = ['ts-xor XOR', 'ts-essentials XOR', 'type-fest ExclusifyUnion']
export const OF_SHAPES: Contender<string[]>[] = [
  listed(OURS, 'XOR', 200, FLAT_PEERS),
  united(OURS, 'Exclusive', FLAT_PEERS),
  listed(OURS, 'Either', 2, ['type-fest MergeExclusive']),
  listed('ts-xor', 'XOR', 200),
  listed('ts-essentials', 'XOR', 50),
  united('type-fest', 'ExclusifyUnion'),
  listed('type-fest', 'MergeExclusive', 2),
]

function keyed(from: string, name: string): Contender<string[]> {
  return { from, names: [name], type: (keys) => `${name}<${objectOf(keys)}>` }
}

const ONE_KEY_BY_HAND: Contender<string[]> = {
  names: [],
  type: (keys) => keys.map((key) => `{ ${key}: string; ${forbid(except(keys, key))} }`).join(' | '),
}

export interface Family {
  contenders: Contender<string[]>[]
  /** The keys that are set in two valid values, and in an invalid one. */
  values(keys: string[]): string[][]
}

const oneKey = (keys: string[]): string[][] => [keys.slice(0, 1), keys.slice(-1), keys.slice(0, 2)]
const withTypeFest = (name: string): Contender<string[]>[] => [keyed(OURS, name), keyed('type-fest', name)]

export const FAMILIES: Record<string, Family> = {
  shapes: {
    contenders: [
      ...OF_SHAPES.map((contender) => ({ ...contender, type: (keys: string[]) => contender.type(shapesOf(keys)) })),
      ONE_KEY_BY_HAND,
    ],
    values: oneKey,
  },
  'exactly one': {
    contenders: [
      keyed(OURS, 'RequireOnlyOne'),
      keyed(OURS, 'OneOf'),
      keyed('type-fest', 'RequireExactlyOne'),
      // Despite its name, this one requires exactly one.
      keyed('ts-essentials', 'RequireAtMostOne'),
    ],
    values: oneKey,
  },
  'at least one': {
    contenders: withTypeFest('RequireAtLeastOne'),
    values: (keys) => [keys.slice(0, 1), keys.slice(-2), []],
  },
  'one or none': { contenders: withTypeFest('RequireOneOrNone'), values: oneKey },
  'all or none': { contenders: withTypeFest('RequireAllOrNone'), values: (keys) => [keys, [], keys.slice(0, 1)] },
}

export function waysEntry({ values }: Family, contender: Contender<string[]>, ways: number, types: number): Entry {
  const uses = range(types).map((t) => {
    const keys = range(ways).map((k) => `k${t}_${k}`)
    const [first, second, wrong] = values(keys).map(valueWith)
    return `type T${t} = ${contender.type(keys)}
const first${t}: T${t} = ${first}, second${t}: T${t} = ${second}
// @ts-expect-error
const wrong${t}: T${t} = ${wrong}
const read${t} = (v: T${t}): string => (v.${keys[1]} !== undefined ? v.${keys[1]} : '')
${passedOn(t)}`
  })
  return entry(contender, uses.join('\n'))
}

export function ways(family: string, count: number, types: number): Workload {
  const able = FAMILIES[family].contenders.filter(({ maxWays = Infinity }) => count <= maxWays)
  return {
    name: `${family}, ${count} ways × ${types}`,
    entries: able.map((contender) => waysEntry(FAMILIES[family], contender, count, types)),
  }
}

/** Each number of ways, with the number of types that makes a program of it. */
export const SIZES: [count: number, types: number][] = [
  [2, 300],
  [8, 100],
  [50, 4],
  [200, 1],
]
