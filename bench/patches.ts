// Wide tables, each with a patch that has to change something. It is the commonest use of a wide at-least-one.
import { entry, OURS, range, type Workload } from './contender'

export const TABLES = 20
const COLUMNS = 40
const TYPES = ['string', 'number', 'boolean', 'string | null']

const table = (t: number): string => `{ ${range(COLUMNS).map((c) => `c${t}_${c}: ${TYPES[c % TYPES.length]}`)} }`

const uses = (t: number): string => `type Row${t} = ${table(t)}
type T${t} = RequireAtLeastOne<Row${t}>
const update${t} = (row: Row${t}, patch: T${t}) => ({ id: row.c${t}_1, patch, name: patch.c${t}_0 })
declare const row${t}: Row${t}
update${t}(row${t}, { c${t}_0: '' })
update${t}(row${t}, { c${t}_5: 1, c${t}_${COLUMNS - 1}: null })
// @ts-expect-error
update${t}(row${t}, {})
const count${t} = (patch: T${t}): number => patch.c${t}_1 ?? 0`

export const PATCHES: Workload = {
  name: `tables of ${COLUMNS} columns × ${TABLES}`,
  entries: [OURS, 'type-fest'].map((from) =>
    entry({ from, names: ['RequireAtLeastOne'], type: uses }, range(TABLES).map(uses).join('\n')),
  ),
}
