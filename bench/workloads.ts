// The programs that the benchmark compiles.
import { type Contender, type Entry, except, forbid, OURS, range, repeated, shapesOf, type Workload } from './contender'
import { DEEP } from './deep'
import { EXPLAINED } from './explained'
import { GENERIC } from './generic'
import { PATCHES } from './patches'
import { elementView, reactProps } from './react'
import { FAMILIES, FLAT_PEERS, SIZES, ways } from './ways'
import { WIDE_GENERIC } from './wide-generic'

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

/** No peer has this rule, so it is set beside the nearest, all or none. */
function dependentKeys(): Workload {
  const options = (t: number): string => `{ id${t}: string; pin?: string; key?: string }`
  return repeated(
    'one key needs another',
    100,
    [
      { from: OURS, names: ['RequireWith'], type: (t) => `RequireWith<${options(t)}, 'pin', 'key'>` },
      { from: 'type-fest', names: ['RequireAllOrNone'], type: (t) => `RequireAllOrNone<${options(t)}, 'pin' | 'key'>` },
    ],
    (t) => `const first${t}: T${t} = { id${t}: '' }, last${t}: T${t} = { id${t}: '', pin: '', key: '' }
// @ts-expect-error
const half${t}: T${t} = { id${t}: '', pin: '' }
const read${t} = (v: T${t}): string => (v.pin !== undefined ? v.key : '')`,
  )
}

/** What it costs to have the package at all: the import, and the one small type that it is there for. */
function bareImport(): Workload {
  const labels = [`${OURS} XOR`, ...FLAT_PEERS, 'by hand']
  return { name: 'bare import', entries: ways('shapes', 2, 1).entries.filter(({ label }) => labels.includes(label)) }
}

/** Each entry of type-fest, once for each of its versions. Version 6 asks for TypeScript 6, and is slow before that. */
function withBothTypeFests({ name, entries }: Workload): Workload {
  const versions = (label: string): string[] =>
    label.startsWith('type-fest ') ? [5, 6].map((version) => label.replace(' ', ` ${version} `)) : [label]
  return {
    name,
    entries: entries.flatMap(({ source, rivals, ...entry }) =>
      versions(entry.label).map((label, index) => ({
        ...entry,
        label,
        rivals: rivals?.flatMap(versions),
        newestOnly: index > 0 && name !== PATCHES.name,
        source: index === 0 ? source : source.replace("'type-fest'", "'type-fest-6'"),
      })),
    ),
  }
}

export const WORKLOADS: Workload[] = [
  ...Object.keys(FAMILIES).flatMap((family) => SIZES.map((size) => ways(family, ...size))),
  reactProps(),
  elementView('Omit'),
  elementView('Pick'),
  ...GENERIC,
  ...WIDE_GENERIC,
  taggedUnion(),
  nestedRules(),
  dependentKeys(),
  PATCHES,
  ...EXPLAINED,
  ...DEEP,
  bareImport(),
].map(withBothTypeFests)

export const OUR_ENTRIES: { workload: string; entry: Entry }[] = WORKLOADS.flatMap(({ name, entries }) =>
  entries.filter(({ side }) => side === 'ours').map((entry) => ({ workload: name, entry })),
)
