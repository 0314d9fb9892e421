// Takes the figures.
import os from 'node:os'
import { compile, NEWEST, type Report } from '../scripts/compile'
import type { Files } from '../scripts/scratch'
import type { Entry, Workload } from './contender'
import type { Figures, Row } from './record'

/** The compiler whose counts the manual shows. It need not be the newest, which the budgets are for. */
export const SHOWN = '7.1'

/** The compilers that the manual has times for, each with its number of runs. The faster one needs more for a steady median. */
export const RUNS: Record<string, number> = { '5.9': 5, [SHOWN]: 9 }

export async function measureOnce({ label, source }: Entry, compiler: string, files: Files = {}): Promise<Report> {
  const report = await compile({ 'work.ts': source, ...files }, { compiler })
  if (report.errors.length > 0) throw new Error(`${label} on ${compiler}: ${report.errors[0].message}`)
  return report
}

function medians(samples: Figures[]): Figures {
  const median = (name: keyof Figures): number =>
    samples.map((sample) => sample[name]).sort((a, b) => a - b)[Math.floor(samples.length / 2)]
  return {
    instantiations: median('instantiations'),
    checkSeconds: median('checkSeconds'),
    totalSeconds: median('totalSeconds'),
    megabytes: Number(median('megabytes').toFixed(1)),
  }
}

/** Each job's medians. The jobs take turns, one process at a time, so that a slow spell falls on all alike. */
export async function interleave(runs: number, jobs: (() => Promise<Figures>)[]): Promise<Figures[]> {
  const samples: Figures[][] = jobs.map(() => [])
  for (let run = 0; run < runs; run++) {
    for (const [index, job] of jobs.entries()) samples[index].push(await job())
  }
  return samples.map(medians)
}

export async function measure({ name, entries }: Workload): Promise<Row[]> {
  const rows: Row[] = entries.map(({ label, side, rivals }) => ({ workload: name, label, side, rivals, figures: {} }))
  for (const [compiler, runs] of Object.entries({ [NEWEST]: 1, ...RUNS })) {
    const able = entries.filter(({ newestOnly }) => Number(compiler) >= 6 || !newestOnly)
    const figures = await interleave(
      runs,
      able.map((entry) => () => measureOnce(entry, compiler)),
    )
    for (const [index, entry] of able.entries()) rows[entries.indexOf(entry)].figures[compiler] = figures[index]
  }
  return rows
}

export function hardware(): string {
  const cpus = os.cpus()
  const memory = Math.round(os.totalmem() / 2 ** 30)
  return `${cpus[0].model}, ${cpus.length} cores, ${memory} GiB, ${os.type()} ${os.arch()}, Node ${process.versions.node}`
}
