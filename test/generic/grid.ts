// A table as text, with one character for each case.
import { type Case, casesOf, type Table } from './table'

export function printGrid({ key, columns, rows }: Table, title: string, marks: string[]): string {
  const left = [...marks]
  const lines = rows.flatMap(({ name, blocks }, index) => [
    ...(index % 10 === 0 ? ['', `# ${columns}`] : []),
    `  ${blocks.map(({ length }) => left.splice(0, length).join('')).join(' ')}  ${name}`,
  ])
  return `${[[title, ...key].join('\n').replace(/^/gm, '# '), ...lines].join('\n')}\n`
}

/** The mark of each case. It throws if the grid was printed for other cases. */
export function readGrid(table: Table, title: string, text: string): Map<Case, string> {
  const marks = Array.from(text.matchAll(/^ {2}(.*?) {2}/gm)).flatMap(([, blocks]) => [...blocks.replaceAll(' ', '')])
  if (printGrid(table, title, marks) !== text) throw new Error('The cases have changed: run test/generic/record.ts')
  return new Map(casesOf(table).map((one, index) => [one, marks[index]]))
}
