import { expect, test } from 'vitest'
import { measureOnce } from '../bench/measure'
import { readTable } from '../bench/page'
import { labelOf, WAYS, waysEntry } from '../bench/workloads'
import { compile, NEWEST } from '../scripts/compile'
import { read } from '../scripts/scratch'
import { budget, OUR_ENTRIES } from './budget'

test.concurrent.each(OUR_ENTRIES)(
  '$entry.label stays within its instantiations on $workload',
  async ({ workload, entry }) => {
    const { instantiations } = await measureOnce(entry, NEWEST)
    expect(instantiations).toBeLessThanOrEqual(budget(workload, entry, NEWEST))
  },
)

const UNBOUNDED = [...WAYS.shapes, ...WAYS.keys].filter(({ from, maxWays }) => from === 'ts-exclusive' && !maxWays)

test.concurrent.each(UNBOUNDED.map((contender) => ({ label: labelOf(contender), contender })))(
  '$label takes 500 ways',
  async ({ contender }) => {
    expect((await compile({ 'work.ts': waysEntry(contender, 500, 1).source }, { compiler: NEWEST })).errors).toEqual([])
  },
)

test.each(['XOR', 'Exclusive', 'RequireOnlyOne', 'OneOf'])(
  "the README's ratios for %s are the recorded ones",
  (type) => {
    const rows = readTable('ratios').filter(
      ({ Type, Workload }) => Type === type && /^\d+ (shapes|keys)/.test(Workload),
    )
    expect(read('README.md')).toContain(`| \`${type}\` | ${rows.map((row) => row[`${NEWEST} count`]).join(' | ')} |`)
  },
)
