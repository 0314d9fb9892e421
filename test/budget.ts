// The most instantiations that a workload may take, from the figures in docs/performance.md.
import { readTable } from '../bench/page'
import { type Entry, WORKLOADS } from '../bench/workloads'

/** The goal for a number of ways, as a share of the cheapest of `GOAL_PEERS`. */
const GOALS: Record<string, number> = { 2: 0.75, 8: 0.66, 50: 0.5, 200: 0.5 }
const GOAL_TYPES = /^ts-exclusive (XOR|Exclusive|OneOf|RequireOnlyOne)$/
const GOAL_PEERS = /^(ts-xor XOR|ts-essentials XOR|type-fest (ExclusifyUnion|RequireExactlyOne))$/

const RECORDED = readTable('figures')

function recorded(workload: string, isType: (label: string) => boolean, compiler: string) {
  const rows = RECORDED.filter(({ Workload, Type }) => Workload === workload && isType(Type))
  const count = Math.min(...rows.map((row) => Number(row[`${compiler} count`]?.replaceAll(',', ''))))
  if (!Number.isFinite(count)) throw new Error(`No figure for ${workload} on ${compiler}: run npm run bench -- --write`)
  return count
}

export const OUR_ENTRIES: { workload: string; entry: Entry }[] = WORKLOADS.flatMap(({ name, entries }) =>
  entries.filter(({ side }) => side === 'ours').map((entry) => ({ workload: name, entry })),
)

/** 10% above the recorded count, or the goal if that is lower. */
export function budget(workload: string, { label }: Entry, compiler: string): number {
  const ceiling = recorded(workload, (type) => type === label, compiler) * 1.1
  const goal = GOAL_TYPES.test(label) && GOALS[workload.match(/^(\d+) (shapes|keys)/)?.[1] ?? '']
  return goal ? Math.min(ceiling, goal * recorded(workload, (type) => GOAL_PEERS.test(type), compiler)) : ceiling
}
