import { expect, test } from 'vitest'
import { labelOf } from '../bench/contender'
import { measureOnce } from '../bench/measure'
import { published } from '../bench/page'
import { load } from '../bench/record'
import { FAMILIES, waysEntry } from '../bench/ways'
import { OUR_ENTRIES } from '../bench/workloads'
import { compile, NEWEST } from '../scripts/compile'
import { read } from '../scripts/scratch'
import { budget } from './budget'
import { SHORTCUTS } from './shortcuts'

test.concurrent.each(OUR_ENTRIES)(
  '$entry.label stays within its instantiations on $workload',
  async ({ workload, entry }) => {
    const { instantiations } = await measureOnce(entry, NEWEST)
    expect(instantiations).toBeLessThanOrEqual(budget(workload, entry, NEWEST))
  },
)

test.concurrent.each(SHORTCUTS)('$name takes under $limit instantiations', async ({ source, limit }) => {
  const { errors, instantiations } = await compile({ 'index.ts': source }, { compiler: NEWEST })
  expect(errors).toEqual([])
  expect(instantiations).toBeLessThan(limit)
})

const UNBOUNDED = [...FAMILIES.shapes.contenders, ...FAMILIES['exactly one'].contenders].filter(
  ({ from, maxWays }) => from === 'ts-exclusive' && !maxWays,
)

test.concurrent.each(UNBOUNDED.map((contender) => ({ label: labelOf(contender), contender })))(
  '$label takes 500 ways',
  async ({ contender }) => {
    expect(
      (await compile({ 'work.ts': waysEntry(FAMILIES.shapes, contender, 500, 1).source }, { compiler: NEWEST })).errors,
    ).toEqual([])
  },
)

test('the performance page and its chart show the recorded figures', () => {
  for (const [file, text] of Object.entries(published())) expect(read(file), file).toBe(text)
})

test("the README's figures are the recorded ones", () => {
  const times = load('real').rows.map(({ own, ours }) => ours.totalSeconds / own.totalSeconds)
  const span = `${Math.min(...times).toFixed(2)} to ${Math.max(...times).toFixed(2)}`
  expect(read('README.md').match(/\d\.\d\d to \d\.\d\d/g)).toEqual([span])
})
