// Records our counts on the newest compiler, which are the tests' budgets. Counts are exact, so one run of each is enough.
import { NEWEST } from '../scripts/compile'
import { ROOT, writeFiles } from '../scripts/scratch'
import { measureOnce } from './measure'
import { published } from './page'
import { load, rowOf, save } from './record'
import { OUR_ENTRIES } from './workloads'

const recorded = load('workloads')
for (const { workload, entry } of OUR_ENTRIES) {
  const { figures } = rowOf(recorded.rows, workload, entry)
  const { errors: _none, ...measured } = await measureOnce(entry, NEWEST)
  const before = figures[NEWEST]?.instantiations ?? 'none'
  if (before !== measured.instantiations)
    console.log(`${entry.label}, ${workload}: ${before} → ${measured.instantiations}`)
  // Times that are on record are medians, and stay.
  figures[NEWEST] = { ...(figures[NEWEST] ?? measured), instantiations: measured.instantiations }
}
save('workloads', recorded)
writeFiles(ROOT, published())
