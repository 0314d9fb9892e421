// Measures every workload and prints the tables. With `--write` it updates docs/performance.md and its chart.
import { NEWEST } from '../scripts/compile'
import { ROOT, writeFiles } from '../scripts/scratch'
import { drawChart } from './chart'
import { cheapestPeer, type Figures, measure, type Row, RUNS, ratio } from './measure'
import { hardware, publish, table } from './page'
import { WORKLOADS } from './workloads'

const COLUMNS: { name: keyof Figures; title: string; print(figure: number): string }[] = [
  { name: 'instantiations', title: 'count', print: (count) => count.toLocaleString('en-US') },
  { name: 'checkSeconds', title: 'check ms', print: (seconds) => (seconds * 1000).toFixed(0) },
  { name: 'totalSeconds', title: 'total ms', print: (seconds) => (seconds * 1000).toFixed(0) },
  { name: 'megabytes', title: 'MB', print: (megabytes) => megabytes.toFixed(0) },
]
const cells = Object.keys(RUNS).flatMap((compiler) => COLUMNS.map((column) => ({ compiler, ...column })))

const rows: Row[] = []
for (const workload of WORKLOADS) {
  console.error(`Measuring ${workload.name}`)
  rows.push(...(await measure(workload)))
}
const ours = rows.filter(({ entry }) => entry.side === 'ours')
const nameOf = ({ entry }: Row): string => entry.label.replace('ts-exclusive ', '')

function printRatio(value: number): string {
  const text = value.toFixed(2)
  return Number(text) > 1 ? `**${text}**` : text
}

const compared = cells.filter(({ name }) => name !== 'totalSeconds')
publish('hardware', `${hardware()}.`)
publish(
  'ratios',
  table(
    3,
    [
      'Workload',
      'Type',
      `Cheapest peer on ${NEWEST}`,
      ...compared.map(({ compiler, title }) => `${compiler} ${title.replace(' ms', '').replace('MB', 'memory')}`),
    ],
    ours.map((row) => [
      row.workload,
      nameOf(row),
      cheapestPeer(row, rows, NEWEST).entry.label,
      ...compared.map(({ compiler, name }) => printRatio(ratio(row, rows, compiler, name))),
    ]),
  ),
)
publish(
  'figures',
  table(
    2,
    ['Workload', 'Type', ...cells.map(({ compiler, title }) => `${compiler} ${title}`)],
    rows.map(({ workload, entry, figures }) => [
      workload,
      entry.label,
      ...cells.map(({ compiler, name, print }) => print(figures[compiler][name])),
    ]),
  ),
)

if (process.argv.includes('--write')) {
  const bars = ours.map((row) => ({
    label: `${nameOf(row)}, ${row.workload}`,
    instantiations: ratio(row, rows, NEWEST, 'instantiations'),
    time: ratio(row, rows, NEWEST, 'checkSeconds'),
  }))
  writeFiles(ROOT, {
    'docs/performance.svg': drawChart(
      `Cost as a share of the cheapest peer's, TypeScript ${NEWEST}. Less is better.`,
      bars,
    ),
  })
}
