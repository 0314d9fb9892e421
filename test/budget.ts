// The most instantiations that a workload may take, from the recorded figures.
import type { Entry } from '../bench/contender'
import { load } from '../bench/record'
import { WORKLOADS } from '../bench/workloads'

const { rows } = load('workloads')

export const OUR_ENTRIES: { workload: string; entry: Entry }[] = WORKLOADS.flatMap(({ name, entries }) =>
  entries.filter(({ side }) => side === 'ours').map((entry) => ({ workload: name, entry })),
)

/** 10% above the recorded count. */
export function budget(workload: string, { label }: Entry, compiler: string): number {
  const count = rows.find((row) => row.workload === workload && row.label === label)?.figures[compiler]?.instantiations
  if (count === undefined) throw new Error(`No figure for ${label} on ${workload}: run npm run bench -- --write`)
  return count * 1.1
}
