// The most instantiations that a workload may take, from the recorded figures.
import type { Entry } from '../bench/contender'
import { load, rowOf } from '../bench/record'

const { rows } = load('workloads')

/** 10% above the recorded count. */
export function budget(workload: string, entry: Entry, compiler: string): number {
  const count = rowOf(rows, workload, entry).figures[compiler]?.instantiations
  if (count === undefined) throw new Error(`No count on ${compiler} for ${entry.label}: run npm run bench:counts`)
  return count * 1.1
}
