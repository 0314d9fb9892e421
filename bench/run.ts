// Measures the workloads and prints the ratios. With `--write` it records the figures and updates the manual.
// With `--only TEXT` it measures those whose names hold that text, and keeps the record of the others.
import { parseArgs } from 'node:util'
import { hardware, measure } from './measure'
import { publishIfAsked } from './page'
import { load, type Row, save } from './record'
import { deepTable, othersTable, sizedTable } from './tables'
import { WORKLOADS } from './workloads'

const { only = '' } = parseArgs({ options: { only: { type: 'string' }, write: { type: 'boolean' } } }).values
if (!WORKLOADS.some(({ name }) => name.includes(only))) throw new Error(`No workload's name holds "${only}"`)

const rows: Row[] = []
for (const workload of WORKLOADS) {
  if (workload.name.includes(only)) {
    console.error(`Measuring ${workload.name}`)
    rows.push(...(await measure(workload)))
  } else rows.push(...load('workloads').rows.filter((row) => row.workload === workload.name))
}
console.log(`\n${sizedTable(rows)}\n\n${othersTable(rows)}\n\n${deepTable(rows)}`)
publishIfAsked(() => save('workloads', { hardware: hardware(), rows }))
