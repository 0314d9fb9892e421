// A table as text, with one character for each case. A row is a form, so a new export only adds lines.
import type { Case, Table } from './table'

export function printGrid({ key, columns, rows }: Table, title: string, marks: string[]): string {
  const left = [...marks]
  const lines = rows.map(
    ({ name, blocks }) => `  ${blocks.map(({ length }) => left.splice(0, length).join('')).join(' ')}  ${name}`,
  )
  return `${[[title, ...key].join('\n').replace(/^/gm, '# '), '', `# ${columns}`, ...lines].join('\n')}\n`
}

/** The mark of each case whose row is in `text`, with as many columns as it has now. */
export function readGrid({ rows }: Table, text: string): Map<Case, string> {
  const printed = new Map(
    Array.from(text.matchAll(/^ {2}(.*?) {2}(.*)/gm), ([, blocks, name]) => [name, blocks.replaceAll(' ', '')]),
  )
  return new Map(
    rows.flatMap(({ name, blocks }) => {
      const cases = blocks.flat()
      const marks = printed.get(name) ?? ''
      return marks.length === cases.length ? cases.map((one, index) => [one, marks[index]] as const) : []
    }),
  )
}
