// The programs that the benchmark compiles. Each declares its types, assigns to them, rejects a value and narrows.

export interface Entry {
  label: string
  side: 'ours' | 'peer' | 'floor'
  /** The peers that an entry of ours is compared with, where that is not all of them. */
  rivals?: string[]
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

const OURS = 'ts-exclusive'
const range = (length: number): number[] => Array.from({ length }, (_, index) => index)
const shapesOf = (keys: string[]): string[] => keys.map((key) => `{ ${key}: string }`)
const forbid = (keys: string[]): string => keys.map((key) => `${key}?: never`).join('; ')
const except = (keys: string[], own: string): string[] => keys.filter((key) => key !== own)

export function labelOf({ from, names }: Contender<never>): string {
  return from ? `${from} ${names.join(' + ')}` : 'by hand'
}

function entry<Input>(contender: Contender<Input>, body: string): Entry {
  const { from, names, rivals } = contender
  const side = from === OURS ? 'ours' : from ? 'peer' : 'floor'
  const header = from ? `import type { ${names.join(', ')} } from '${from}'` : 'export {}'
  return { label: labelOf(contender), side, rivals, source: `${header}\n${body}\n` }
}

function listed(from: string, name: string, maxWays: number, rivals?: string[]): Contender<string[]> {
  return { from, names: [name], type: (shapes) => `${name}<${shapes.join(', ')}>`, maxWays, rivals }
}

function united(from: string, name: string, rivals?: string[]): Contender<string[]> {
  return { from, names: [name], type: (shapes) => `${name}<${shapes.join(' | ')}>`, rivals }
}

// A flat result is compared with flat results, and an intersection with an intersection.
const FLAT_PEERS = ['ts-xor XOR', 'ts-essentials XOR', 'type-fest ExclusifyUnion']
const OF_SHAPES: Contender<string[]>[] = [
  listed(OURS, 'XOR', 200, FLAT_PEERS),
  united(OURS, 'Exclusive', FLAT_PEERS),
  listed(OURS, 'Either', 2, ['type-fest MergeExclusive']),
  listed('ts-xor', 'XOR', 200),
  listed('ts-essentials', 'XOR', 50),
  united('type-fest', 'ExclusifyUnion'),
  listed('type-fest', 'MergeExclusive', 2),
]

function keyed(from: string, name: string): Contender<string[]> {
  return { from, names: [name], type: (keys) => `${name}<{ ${keys.map((key) => `${key}: string`).join('; ')} }>` }
}

const ONE_KEY_BY_HAND: Contender<string[]> = {
  names: [],
  type: (keys) => keys.map((key) => `{ ${key}: string; ${forbid(except(keys, key))} }`).join(' | '),
}

/** Exactly one of some keys, written as shapes and written as one object. */
export const WAYS: Record<'shapes' | 'keys', Contender<string[]>[]> = {
  shapes: [
    ...OF_SHAPES.map((contender) => ({ ...contender, type: (keys: string[]) => contender.type(shapesOf(keys)) })),
    ONE_KEY_BY_HAND,
  ],
  keys: [
    keyed(OURS, 'RequireOnlyOne'),
    keyed(OURS, 'OneOf'),
    keyed('type-fest', 'RequireExactlyOne'),
    // Despite its name, this one requires exactly one.
    keyed('ts-essentials', 'RequireAtMostOne'),
  ],
}

export function waysEntry(contender: Contender<string[]>, ways: number, types: number): Entry {
  const uses = range(types).map((t) => {
    const keys = range(ways).map((k) => `k${t}_${k}`)
    return `type T${t} = ${contender.type(keys)}
const first${t}: T${t} = { ${keys[0]}: '' }, last${t}: T${t} = { ${keys.at(-1)}: '' }
// @ts-expect-error
const both${t}: T${t} = { ${keys[0]}: '', ${keys[1]}: '' }
const read${t} = (v: T${t}): string => (v.${keys[1]} !== undefined ? v.${keys[1]} : '')`
  })
  return entry(contender, uses.join('\n'))
}

function ways(family: keyof typeof WAYS, count: number, types: number): Workload {
  const able = WAYS[family].filter(({ maxWays = Infinity }) => count <= maxWays)
  return { name: `${count} ${family} × ${types}`, entries: able.map((contender) => waysEntry(contender, count, types)) }
}

/** `types` uses of each contender's type, which is made from the use's number. */
function repeated(name: string, types: number, contenders: Contender<number>[], use: (t: number) => string): Workload {
  const body = ({ type }: Contender<number>): string =>
    range(types)
      .map((t) => `type T${t} = ${type(t)}\n${use(t)}`)
      .join('\n')
  return { name: `${name} × ${types}`, entries: contenders.map((contender) => entry(contender, body(contender))) }
}

function reactProps(): Workload {
  const sides = (t: number): string[] => [
    `import('react').AnchorHTMLAttributes<HTMLAnchorElement> & { href: string; link${t}?: true }`,
    `import('react').ButtonHTMLAttributes<HTMLButtonElement> & { button${t}?: true }`,
  ]
  const linkOnly = ['download', 'href', 'hrefLang', 'media', 'ping', 'target', 'referrerPolicy']
  const buttonOnly = [
    'disabled',
    'form',
    'formAction',
    'formEncType',
    'formMethod',
    'formNoValidate',
    'formTarget',
    'name',
    'value',
  ]
  const byHand = (t: number): string => {
    const [link, button] = sides(t)
    return `(${link} & { ${forbid([...buttonOnly, `button${t}`])} }) | (${button} & { ${forbid([...linkOnly, `link${t}`])} })`
  }
  return repeated(
    'React props',
    30,
    [
      ...OF_SHAPES.map((contender) => ({ ...contender, type: (t: number) => contender.type(sides(t)) })),
      { names: [], type: byHand },
    ],
    (t) => `const link${t}: T${t} = { href: '/', target: '_blank' }, button${t}: T${t} = { disabled: true }
// @ts-expect-error
const both${t}: T${t} = { href: '/', disabled: true }
const read${t} = (v: T${t}): string => (v.href !== undefined ? v.href : '')`,
  )
}

function taggedUnion(): Workload {
  const keys = (t: number): string[] => range(5).map((k) => `k${t}_${k}`)
  const map = (t: number): string => `'tag', { ${shapesOf(keys(t)).map((shape, k) => `t${k}: ${shape}`)} }`
  const byHand = (t: number): string =>
    keys(t)
      .map((key, k) => `{ tag: 't${k}'; ${key}: string; ${forbid(except(keys(t), key))} }`)
      .join(' | ')
  return repeated(
    '5 tags',
    100,
    [
      { from: OURS, names: ['DiscriminatedUnion'], type: (t) => `DiscriminatedUnion<${map(t)}>` },
      { from: 'type-fest', names: ['TaggedUnion'], type: (t) => `TaggedUnion<${map(t)}>` },
      {
        from: 'type-fest',
        names: ['ExclusifyUnion', 'TaggedUnion'],
        type: (t) => `ExclusifyUnion<TaggedUnion<${map(t)}>>`,
      },
      { names: [], type: byHand },
    ],
    (t) => `const first${t}: T${t} = { tag: 't0', k${t}_0: '' }, last${t}: T${t} = { tag: 't4', k${t}_4: '' }
// @ts-expect-error
const both${t}: T${t} = { tag: 't0', k${t}_0: '', k${t}_1: '' }
const read${t} = (v: T${t}): string => (v.tag === 't1' ? v.k${t}_1 : '')`,
  )
}

function nestedRules(): Workload {
  const nest = (from: string, name: string): Contender<number> => ({
    from,
    names: [name],
    type: (t) =>
      `${name}<${name}<{ id${t}: string; a: string; b: string; c: string; d: string }, 'a' | 'b'>, 'c' | 'd'>`,
  })
  const byHand = (t: number): string =>
    ['acbd', 'adbc', 'bcad', 'bdac']
      .map(([inner, outer, ...rest]) => `{ id${t}: string; ${inner}: string; ${outer}: string; ${forbid(rest)} }`)
      .join(' | ')
  return repeated(
    'nested rules',
    100,
    [
      nest(OURS, 'RequireOnlyOne'),
      nest('type-fest', 'RequireExactlyOne'),
      nest('ts-essentials', 'RequireAtMostOne'),
      { names: [], type: byHand },
    ],
    (t) => `const first${t}: T${t} = { id${t}: '', a: '', c: '' }, last${t}: T${t} = { id${t}: '', b: '', d: '' }
// @ts-expect-error
const both${t}: T${t} = { id${t}: '', a: '', c: '', d: '' }
const read${t} = (v: T${t}): string => (v.d !== undefined ? v.d : '')`,
  )
}

/** What it costs to have the package at all: the import, and the one small type that it is there for. */
function bareImport(): Workload {
  const labels = [`${OURS} XOR`, ...FLAT_PEERS, 'by hand']
  return { name: 'bare import', entries: ways('shapes', 2, 1).entries.filter(({ label }) => labels.includes(label)) }
}

const SIZES: [count: number, types: number][] = [
  [2, 300],
  [8, 100],
  [50, 4],
  [200, 1],
]

export const WORKLOADS: Workload[] = [
  ...SIZES.map((size) => ways('shapes', ...size)),
  ...SIZES.map((size) => ways('keys', ...size)),
  reactProps(),
  taggedUnion(),
  nestedRules(),
  bareImport(),
]
