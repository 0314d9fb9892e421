// Generic code, judged by its instances. test/generic/baseline.txt holds every verdict.
import { beforeAll, expect, test } from 'vitest'
import { read } from '../scripts/scratch'
import { BREAKS, covers, type Exception, HOLES } from './generic/exceptions'
import { printGrid, readGrid } from './generic/grid'
import { CASES, compiling, genericOf, judge, type Verdict } from './generic/judge'
import { RECORD, TITLE } from './generic/releases'
import { FORMS } from './generic/subjects'
import { EXPORTS } from './library'

const MARKS = `+ right, and compiles      . wrong, and is rejected
- right, but is rejected, as it was by every release
B right and released, but is rejected      ! wrong, but compiles      (both are named in exceptions.ts)`

const released = readGrid(TITLE, read(RECORD))
let verdicts: (Verdict & { mark: string })[]

beforeAll(async () => {
  verdicts = (await judge(CASES)).map((verdict, index) => {
    const rejected = !verdict.right ? '.' : released.get(CASES[index]) === '+' ? 'B' : '-'
    return { ...verdict, mark: verdict.compiles ? (verdict.right ? '+' : '!') : rejected }
  })
})

const marked = (wanted: string) => verdicts.filter(({ mark }) => mark === wanted)

function expectAllNamed(mark: string, exceptions: Exception[]) {
  const unnamed = marked(mark).filter((one) => !exceptions.some((exception) => covers(exception, one)))
  expect(unnamed.map(genericOf)).toEqual([])
  expect(exceptions.filter((exception) => !marked(mark).some((one) => covers(exception, one)))).toEqual([])
}

test('every export is judged', () => {
  expect(EXPORTS.filter((name) => !FORMS.some((form) => form.startsWith(`${name}<`)))).toEqual([])
})

test('the verdicts are those of the baseline', async () => {
  const marks = verdicts.map(({ mark }) => mark)
  await expect(printGrid(MARKS, marks)).toMatchFileSnapshot('generic/baseline.txt')
})

test('right code that a release compiled still compiles, apart from the named exceptions', () => {
  expectAllNamed('B', BREAKS)
})

test('wrong code is rejected, apart from the named exceptions', () => {
  expectAllNamed('!', HOLES)
})

test('a hole that is put down to the language is in its own types too', async () => {
  const twins = HOLES.flatMap(({ builtIn: form, ...hole }) =>
    marked('!').flatMap((one) => (form && covers(hole, one) ? [genericOf({ ...one, form })] : [])),
  )
  expect(await compiling(twins, EXPORTS)).toEqual(new Set(twins))
})

test('the judge finds a planted hole', async () => {
  const [sound] = CASES.filter(({ use, constraint }) => use.name === '(x: X<T>) => x.id' && constraint.argument !== 'T')
  // Generic code reads this as the constraint of `T`, which has an `id`. Most instances have none.
  const planted = { ...sound, form: '(T extends unknown ? (Page extends T ? T : Failure) : never)' }
  const [before, after] = await judge([sound, planted])
  expect([before, after]).toMatchObject([
    { compiles: false, right: false },
    { compiles: true, right: false },
  ])
})
