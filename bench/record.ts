// The raw figures, in bench/figures/. The benchmarks write them; the manual's tables and the cost guard read them.
import type { Report } from '../scripts/compile'
import { ROOT, read, writeFiles } from '../scripts/scratch'
import type { Entry } from './contender'

export type Figures = Omit<Report, 'errors'>

export interface Row extends Omit<Entry, 'source'> {
  workload: string
  /** By compiler. */
  figures: Record<string, Figures>
}

export interface RealRow {
  name: string
  /** Our types that stand in for its own. */
  types: string[]
  newErrors: number
  own: Figures
  ours: Figures
}

interface Rows {
  workloads: Row
  real: RealRow
}

export interface Recorded<Name extends keyof Rows> {
  hardware: string
  rows: Rows[Name][]
}

export function load<Name extends keyof Rows>(name: Name): Recorded<Name> {
  return JSON.parse(read(`bench/figures/${name}.json`))
}

/** One row to a line, so that a diff shows what moved. */
export function save<Name extends keyof Rows>(name: Name, { hardware, rows }: Recorded<Name>): void {
  const lines = rows.map((row) => JSON.stringify(row)).join(',\n')
  writeFiles(ROOT, {
    [`bench/figures/${name}.json`]: `{"hardware":${JSON.stringify(hardware)},"rows":[\n${lines}\n]}\n`,
  })
}

export function rowOf(rows: Row[], workload: string, { label }: Entry): Row {
  const found = rows.find((row) => row.workload === workload && row.label === label)
  if (!found) throw new Error(`No record of ${label}: run npm run bench -- --only "${workload}" --write`)
  return found
}
