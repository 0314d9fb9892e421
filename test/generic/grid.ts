// One character for each case: a line for each use, a block for each constraint, and a column for each form.
import { CASES, type Case } from './judge'
import { CONSTRAINTS, FORMS, formsUnder } from './subjects'
import { USES } from './uses'

const letter = (index: number) => String.fromCharCode('a'.charCodeAt(0) + index)

const KEY = [
  ...CONSTRAINTS.map(({ declared, argument }, index) => `# block ${index + 1}: <${declared}>, A is ${argument}`),
  ...FORMS.map((form, index) => `# ${letter(index)}: ${form}`),
]
const COLUMNS = `# ${CONSTRAINTS.map((one) =>
  formsUnder(one)
    .map((_, index) => letter(index))
    .join(''),
).join(' ')}`

export function printGrid(title: string, marks: string[]): string {
  const left = [...marks]
  const lines = USES.flatMap(({ name }, index) => {
    const blocks = CONSTRAINTS.map((one) => left.splice(0, formsUnder(one).length).join(''))
    return [...(index % 10 === 0 ? ['', COLUMNS] : []), `  ${blocks.join(' ')}  ${name}`]
  })
  return `${[title.replace(/^/gm, '# '), ...KEY, ...lines].join('\n')}\n`
}

/** The mark of each case. It throws if the grid was printed for other cases. */
export function readGrid(title: string, text: string): Map<Case, string> {
  const marks = Array.from(text.matchAll(/^ {2}(.*?) {2}/gm)).flatMap(([, blocks]) => [...blocks.replaceAll(' ', '')])
  if (printGrid(title, marks) !== text) throw new Error('The cases have changed: run test/generic/record.ts')
  return new Map(CASES.map((one, index) => [one, marks[index]]))
}
