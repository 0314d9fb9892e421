// Measures every workload and prints the ratios. With `--write` it records the figures and updates the manual.
import { hardware, measure } from './measure'
import { publishIfAsked } from './page'
import { type Row, save } from './record'
import { deepTable, othersTable, sizedTable } from './tables'
import { WORKLOADS } from './workloads'

const rows: Row[] = []
for (const workload of WORKLOADS) {
  console.error(`Measuring ${workload.name}`)
  rows.push(...(await measure(workload)))
}
console.log(`\n${sizedTable(rows)}\n\n${othersTable(rows)}\n\n${deepTable(rows)}`)
publishIfAsked(() => save('workloads', { hardware: hardware(), rows }))
