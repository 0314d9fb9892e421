import { compile, NEWEST, type Report } from '../scripts/compile'
import type { Files } from '../scripts/scratch'
import type { Entry, Workload } from './workloads'

/** The compilers that are measured, each with its number of runs. The faster one needs more for a steady median. */
export const RUNS: Record<string, number> = { '5.9': 5, [NEWEST]: 15 }

export type Figures = Omit<Report, 'errors'>

export interface Row {
  workload: string
  entry: Entry
  /** By compiler. */
  figures: Record<string, Figures>
}

export async function measureOnce({ label, source }: Entry, compiler: string, files: Files = {}): Promise<Figures> {
  const { errors, ...figures } = await compile({ 'work.ts': source, ...files }, { compiler })
  if (errors.length > 0) throw new Error(`${label} on ${compiler}: ${errors[0].message}`)
  return figures
}

function medians(samples: Figures[]): Figures {
  const median = (name: keyof Figures): number =>
    samples.map((sample) => sample[name]).sort((a, b) => a - b)[Math.floor(samples.length / 2)]
  return {
    instantiations: median('instantiations'),
    checkSeconds: median('checkSeconds'),
    totalSeconds: median('totalSeconds'),
    megabytes: median('megabytes'),
  }
}

/** The entries take turns, one process at a time, so that a slow spell of the machine falls on all alike. */
export async function measure({ name, entries }: Workload): Promise<Row[]> {
  const rows: Row[] = entries.map((entry) => ({ workload: name, entry, figures: {} }))
  for (const [compiler, runs] of Object.entries(RUNS)) {
    const samples: Figures[][] = entries.map(() => [])
    for (let run = 0; run < runs; run++) {
      for (const [index, entry] of entries.entries()) samples[index].push(await measureOnce(entry, compiler))
    }
    for (const [index, row] of rows.entries()) row.figures[compiler] = medians(samples[index])
  }
  return rows
}

/** The peer with the fewest instantiations on `compiler`, among those that a row of ours is compared with. */
export function cheapestPeer(row: Row, rows: Row[], compiler: string): Row {
  const isRival = ({ workload, entry }: Row): boolean =>
    workload === row.workload && entry.side === 'peer' && (row.entry.rivals?.includes(entry.label) ?? true)
  return rows.filter(isRival).sort((a, b) => a.figures[compiler].instantiations - b.figures[compiler].instantiations)[0]
}

/** A figure of ours, as a share of the cheapest peer's. */
export function ratio(row: Row, rows: Row[], compiler: string, name: keyof Figures): number {
  return row.figures[compiler][name] / cheapestPeer(row, rows, compiler).figures[compiler][name]
}
