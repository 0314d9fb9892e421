export interface Bar {
  label: string
  instantiations: number
  time: number
}

const LEFT = 270
const TOP = 56
const ROW = 24
/** The width of a ratio of 1. */
const UNIT = 220
/** A longer bar is cut here; its figure still stands beside it. */
const LONGEST = 2
const SERIES = [
  { name: 'instantiations', legend: 'instantiations', colour: '#1f6feb' },
  { name: 'time', legend: 'total time', colour: '#d4a72c' },
] as const

/** An SVG of our cost as a share of the cheapest peer's. */
export function drawChart(title: string, bars: Bar[]): string {
  const width = LEFT + UNIT * LONGEST + 50
  const bottom = TOP + bars.length * ROW
  const legend = SERIES.map(
    ({ legend, colour }, index) =>
      `<rect x="${12 + index * 120}" y="31" width="10" height="10" fill="${colour}"/><text x="${27 + index * 120}" y="40">${legend}</text>`,
  )
  const rows = bars.flatMap((bar, row) => [
    `<text x="${LEFT - 8}" y="${TOP + row * ROW + 14}" text-anchor="end">${bar.label}</text>`,
    ...SERIES.map(({ name, colour }, index) => {
      const length = Math.round(Math.min(bar[name], LONGEST) * UNIT)
      const y = TOP + row * ROW + index * 10
      return `<rect x="${LEFT}" y="${y}" width="${length}" height="9" fill="${colour}"/><text x="${LEFT + length + 4}" y="${y + 8}" font-size="9">${bar[name].toFixed(2)}</text>`
    }),
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 12}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="12" y="20" font-size="14" font-weight="bold">${title}</text>`,
    ...legend,
    `<path d="M${LEFT + UNIT} ${TOP - 8}V${bottom}" stroke="#8c959f" stroke-dasharray="3"/>`,
    `<text x="${LEFT + UNIT}" y="${TOP - 14}" text-anchor="middle">cheapest peer</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n')
}
