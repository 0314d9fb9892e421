// Generic code and its callers, judged by twins with nothing generic in them. The baselines hold every verdict.
import ts from 'typescript'
import { beforeAll, describe, expect, onTestFailed, test } from 'vitest'
import { read } from '../scripts/scratch'
import { CONSTRAINTS } from './generic/bodies/subjects'
import { caseOf } from './generic/bodies/table'
import { SUBJECTS } from './generic/callers/subjects'
import { LITERAL } from './generic/callers/uses'
import { printGrid, readGrid } from './generic/grid'
import { compiling, judge, type Verdict } from './generic/judge'
import { readRecord } from './generic/releases'
import { casesOf, covers, type Exception } from './generic/table'
import { TABLES } from './generic/tables'
import { ALIASES, EXPORTS } from './library'

const MARKS = `+ right, and compiles      . wrong, and is rejected      - right, but is rejected, as it was by every release
B right and released, but is rejected      ! wrong, but compiles, though a release rejected it
? wrong, but compiles, as it did in every release      (these three are named in exceptions.ts)`

function markOf({ compiles, right }: Verdict, released?: string) {
  if (compiles) return right ? '+' : released === '+' ? '?' : '!'
  return !right ? '.' : released === '.' ? '-' : 'B'
}

/** Where `T` stands in `form`: `['Variant 1']` for `Variant<Page, T>`. */
function parametersGiven(form: string) {
  const [alias] = ts.createSourceFile('form.ts', `type Form = ${form}`, ts.ScriptTarget.Latest, true).statements
  const { typeName, typeArguments = [] } = (alias as ts.TypeAliasDeclaration).type as ts.TypeReferenceNode
  return typeArguments.flatMap((one, index) => (/\bT\b/.test(one.getText()) ? [`${typeName.getText()} ${index}`] : []))
}

describe.each(TABLES)('$name', (table) => {
  const cases = casesOf(table)
  let marks: string[]

  beforeAll(async () => {
    const released = readRecord(table)
    marks = (await judge(cases)).map((verdict, index) => markOf(verdict, released.get(cases[index])))
  })

  const marked = (wanted: string) => cases.filter((_, index) => wanted.includes(marks[index]))

  function expectAllNamed(wanted: string, exceptions: Exception[]) {
    const unnamed = marked(wanted).filter((one) => !exceptions.some((exception) => covers(exception, one)))
    expect(unnamed.map(({ code }) => code)).toEqual([])
    expect(exceptions.filter((exception) => !marked(wanted).some((one) => covers(exception, one)))).toEqual([])
  }

  test('every export is judged', () => {
    expect(EXPORTS.filter((name) => !cases.some(({ form }) => form.startsWith(`${name}<`)))).toEqual([])
  })

  test('the verdicts are those of the baseline', async () => {
    const file = `generic/${table.name}/baseline.txt`
    const before = readGrid(table, read(`test/${file}`))
    const changed = cases.flatMap((one, index) => {
      const mark = before.get(one)
      return mark && mark !== marks[index] ? [`"${mark}" is now "${marks[index]}": ${one.code}`] : []
    })
    onTestFailed(() => console.error(changed.join('\n')))
    await expect(printGrid(table, MARKS, marks)).toMatchFileSnapshot(file)
  })

  test('right code that a release compiled still compiles, apart from the named exceptions', () => {
    expectAllNamed('B', table.breaks)
  })

  test('wrong code is rejected, apart from the named exceptions', () => {
    expectAllNamed('!?', table.holes)
  })

  test('a hole that is put down to the language is in its own types too', async () => {
    const builtIn = table.holes.flatMap(({ builtIn: form, ...hole }) =>
      marked('!?').flatMap((one) => (form && covers(hole, one) ? [one.codeWith(form)] : [])),
    )
    expect(await compiling(builtIn, EXPORTS)).toEqual(new Set(builtIn))
  })
})

test('the callers meet every parameter of every export', () => {
  const met = SUBJECTS.flatMap(({ form }) => parametersGiven(form))
  const all = ALIASES.filter(({ name }) => EXPORTS.includes(name.text)).flatMap(({ name, typeParameters = [] }) =>
    // The first two of XOR's stand for all.
    typeParameters.slice(0, name.text === 'XOR' ? 2 : undefined).map((_, index) => `${name.text} ${index}`),
  )
  expect(all.filter((parameter) => !met.includes(parameter))).toEqual([])
})

test("each subject's literal is one of its values", async () => {
  const twins = SUBJECTS.flatMap((subject) => LITERAL.lines(subject)[0].twins)
  const compiled = await compiling(twins, EXPORTS)
  expect(twins.filter((twin) => !compiled.has(twin))).toEqual([])
})

test('the judge finds a planted hole', async () => {
  const use = { name: 'a read', code: 'const f = <@>(x: X<T>) => x.id' }
  const [nullable] = CONSTRAINTS.filter(({ argument }) => argument !== 'T')
  // Generic code reads the second as the constraint of `T`, which has an `id`. Most instances have none.
  const forms = ['RequireOnlyOne<A>', '(T extends unknown ? (Page extends T ? T : Failure) : never)']
  expect(await judge(forms.map((form) => caseOf(use, nullable, form)))).toMatchObject([
    { compiles: false, right: false },
    { compiles: true, right: false },
  ])
})
