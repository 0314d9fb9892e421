// The measured parts of docs/performance.md, made from the recorded figures.
import { type Files, ROOT, read, writeFiles } from '../scripts/scratch'
import { drawChart } from './chart'
import { SHOWN } from './measure'
import { load } from './record'
import { bars, deepTable, othersTable, patchesCost, realTable, sizedTable } from './tables'

const PAGE = 'docs/performance.md'

function withSection(page: string, [section, text]: [string, string]): string {
  const marked = new RegExp(`(<!-- ${section} -->\\n)[^]*?(<!-- /${section} -->)`)
  if (!marked.test(page)) throw new Error(`${PAGE} has no section "${section}"`)
  return page.replace(marked, (_, opening, closing) => `${opening}${text}\n${closing}`)
}

/** The page and its chart, as they should be. */
export function published(): Files {
  const real = load('real')
  const { hardware, rows } = load('workloads')
  const sections = {
    real: realTable(real.rows),
    sized: sizedTable(rows),
    others: othersTable(rows),
    patches: patchesCost(rows),
    deep: deepTable(rows),
    hardware: `${[...new Set([real.hardware, hardware])].join('; ')}.`,
  }
  return {
    [PAGE]: Object.entries(sections).reduce(withSection, read(PAGE)),
    'docs/performance.svg': drawChart(
      `Cost as a share of the cheapest peer's, TypeScript ${SHOWN}. Less is better.`,
      bars(rows),
    ),
  }
}

/** With `--write` on the command line, runs `record` and brings the page up to date. */
export function publishIfAsked(record: () => void): void {
  if (!process.argv.includes('--write')) return
  record()
  writeFiles(ROOT, published())
}
