// The measured parts of docs/performance.md, which is the one record of the figures.
import os from 'node:os'
import { ROOT, read, writeFiles } from '../scripts/scratch'

const PAGE = 'docs/performance.md'

type Section = 'hardware' | 'ratios' | 'figures' | 'scale'

function locate(page: string, section: Section): [start: number, end: number] {
  const opening = `<!-- ${section} -->\n`
  const start = page.indexOf(opening)
  const end = page.indexOf(`\n<!-- /${section} -->`)
  if (start < 0 || end < 0) throw new Error(`${PAGE} has no section "${section}"`)
  return [start + opening.length, end]
}

/** Prints `text`, and with `--write` on the command line puts it on the page too. */
export function publish(section: Section, text: string): void {
  console.log(`\n${text}`)
  if (!process.argv.includes('--write')) return
  const page = read(PAGE)
  const [start, end] = locate(page, section)
  writeFiles(ROOT, { [PAGE]: page.slice(0, start) + text + page.slice(end) })
}

/** A Markdown table whose first `labels` columns are text and whose others are figures. */
export function table(labels: number, header: string[], rows: string[][]): string {
  const rule = header.map((_, column) => (column < labels ? '---' : '--:'))
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** The rows of a table on the page, each by its columns' names. */
export function readTable(section: Section): Record<string, string>[] {
  const page = read(PAGE)
  const lines = page.slice(...locate(page, section)).split('\n')
  const [header, , ...rows] = lines.map((line) => line.slice('| '.length, -' |'.length).split(' | '))
  return rows.map((cells) => Object.fromEntries(cells.map((cell, column) => [header[column], cell])))
}

export function hardware(): string {
  const cpus = os.cpus()
  const memory = Math.round(os.totalmem() / 2 ** 30)
  return `${cpus[0].model}, ${cpus.length} cores, ${memory} GiB, ${os.type()} ${os.arch()}, Node ${process.versions.node}`
}
