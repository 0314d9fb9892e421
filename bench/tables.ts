// The recorded figures as the manual shows them: ours as a share of what we replace.
import type { Bar } from './chart'
import { OURS } from './contender'
import { DEEP } from './deep'
import { RUNS, SHOWN } from './measure'
import { PATCHES, TABLES } from './patches'
import type { Figures, RealRow, Row } from './record'
import { SIZES } from './ways'

/** A Markdown table whose first `labels` columns are text and whose others are figures. */
export function table(labels: number, header: string[], rows: string[][]): string {
  const rule = header.map((_, column) => (column < labels ? '---' : '--:'))
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function printRatio(value: number): string {
  const text = value.toFixed(2)
  return Number(text) > 1 ? `**${text}**` : text
}

const code = (name: string): string => `\`${name}\``

export function realTable(rows: RealRow[]): string {
  const cells = ({ name, types, newErrors, own, ours }: RealRow): string[] => [
    name,
    types.map(code).join(', '),
    String(newErrors),
    ...(['instantiations', 'totalSeconds', 'megabytes'] as const).map((of) => printRatio(ours[of] / own[of])),
  ]
  return table(2, ['Code base', 'Our types', 'New errors', 'Count', 'Time', 'Memory'], rows.map(cells))
}

/** The peer with the fewest instantiations on `compiler`, among those that a row of ours is compared with. */
function cheapestPeer(row: Row, rows: Row[], compiler: string): Row {
  const isRival = ({ workload, side, label, figures }: Row): boolean =>
    workload === row.workload && compiler in figures && side === 'peer' && (row.rivals?.includes(label) ?? true)
  return rows.filter(isRival).sort((a, b) => a.figures[compiler].instantiations - b.figures[compiler].instantiations)[0]
}

function ratio(row: Row, rows: Row[], compiler: string, name: keyof Figures): number {
  return row.figures[compiler][name] / cheapestPeer(row, rows, compiler).figures[compiler][name]
}

const typeOf = ({ label }: Row): string => label.replace(`${OURS} `, '')

const isDeep = ({ workload }: Row): boolean => DEEP.some(({ name }) => name === workload)

/** Our rows: those of each type that is measured at every size, and the others. */
function sorted(rows: Row[]): { sized: Row[][]; others: Row[] } {
  const ours = rows.filter(({ side }) => side === 'ours')
  const inWays = ours.filter(({ workload }) => workload.includes(' ways × '))
  const sized = [...new Set(inWays.map(typeOf))]
    .map((type) => inWays.filter((row) => typeOf(row) === type))
    .filter(({ length }) => length === SIZES.length)
  return { sized, others: ours.filter((row) => !sized.flat().includes(row) && !isDeep(row)) }
}

const TIMED: { title: string; compiler: string; name: keyof Figures }[] = [
  ...Object.keys(RUNS).map((compiler) => ({ title: `Time, ${compiler}`, compiler, name: 'totalSeconds' as const })),
  ...Object.keys(RUNS).map((compiler) => ({ title: `Memory, ${compiler}`, compiler, name: 'megabytes' as const })),
]
const TITLES = TIMED.map(({ title }) => title)

export function sizedTable(rows: Row[]): string {
  const cells = (sizes: Row[]): string[] => [
    code(typeOf(sizes[0])),
    ...sizes.map((row) => printRatio(ratio(row, rows, SHOWN, 'instantiations'))),
    ...TIMED.map(({ compiler, name }) => {
      const ratios = sizes.map((row) => ratio(row, rows, compiler, name))
      return `${printRatio(Math.min(...ratios))}–${printRatio(Math.max(...ratios))}`
    }),
  ]
  return table(1, ['Type', ...SIZES.map(([ways]) => `Count, ${ways}`), ...TITLES], sorted(rows).sized.map(cells))
}

/** The peer that a row stands beside, and that of any compiler on which it is another. */
function peersOf(row: Row, rows: Row[]): string {
  const labelOn = (compiler: string): string => cheapestPeer(row, rows, compiler).label
  const others = Object.keys(RUNS).filter((compiler) => labelOn(compiler) !== labelOn(SHOWN))
  return [labelOn(SHOWN), ...others.map((compiler) => `on ${compiler}, ${labelOn(compiler)}`)].join('; ')
}

export function othersTable(rows: Row[]): string {
  const cells = (row: Row): string[] => [
    code(typeOf(row)),
    row.workload,
    peersOf(row, rows),
    printRatio(ratio(row, rows, SHOWN, 'instantiations')),
    ...TIMED.map(({ compiler, name }) => printRatio(ratio(row, rows, compiler, name))),
  ]
  return table(3, ['Type', 'Workload', 'Beside', 'Count', ...TITLES], sorted(rows).others.map(cells))
}

/** As they were measured, since the plain type instantiates next to nothing. */
export function deepTable(rows: Row[]): string {
  const cells = (row: Row): string[] => [
    row.workload,
    row.side === 'ours' ? code(typeOf(row)) : row.label,
    row.figures[SHOWN].instantiations.toLocaleString('en'),
    ...Object.keys(RUNS).map((compiler) => `${row.figures[compiler].totalSeconds.toFixed(2)} s`),
  ]
  return table(2, ['Workload', 'Type', 'Count', ...TITLES.slice(0, 2)], rows.filter(isDeep).map(cells))
}

/** What the wide patches cost beside the cheapest peer, in a sentence. */
export function patchesCost(rows: Row[]): string {
  const [ours] = rows.filter(({ workload, side }) => workload === PATCHES.name && side === 'ours')
  const peer = cheapestPeer(ours, rows, SHOWN)
  const count = ({ figures }: Row): string => figures[SHOWN].instantiations.toLocaleString('en')
  const more = (compiler: string): number =>
    Math.round(((ours.figures[compiler].totalSeconds - peer.figures[compiler].totalSeconds) * 1000) / TABLES)
  return `Ours take ${count(ours)} instantiations, and ${peer.label.replace(/ \w+$/, '')} takes ${count(peer)}.
For each table, that is about ${more(SHOWN)} ms more on TypeScript ${SHOWN}, and ${more('5.9')} ms more on 5.9.`
}

export function bars(rows: Row[]): Bar[] {
  return sorted(rows)
    .sized.flat()
    .map((row) => ({
      label: `${typeOf(row)}, ${row.workload.match(/\d+ ways/)}`,
      instantiations: ratio(row, rows, SHOWN, 'instantiations'),
      time: ratio(row, rows, SHOWN, 'totalSeconds'),
    }))
}
