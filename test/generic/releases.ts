// What the releases compiled. It is recorded, so that the tests need no git history.
import { read } from '../../scripts/scratch'
import { printGrid, readGrid } from './grid'
import type { Case, Table } from './table'

export const RELEASES = ['6549b7c', 'abd8ccd', '2912c34', '480ac51', '4bd30cd', 'a82f643']

export const recordOf = ({ name }: Table): string => `test/generic/${name}/released.txt`

export const TITLE = `Which releases (${RELEASES.join(', ')}) compiled it, of those that have its types. Written by record.ts.
+ all      ~ some      . none`

/** The recorded mark of each case. It throws if the record was made for other cases or other releases. */
export function readRecord(table: Table): Map<Case, string> {
  const text = read(recordOf(table))
  const marks = readGrid(table, text)
  if (printGrid(table, TITLE, [...marks.values()]) !== text) {
    throw new Error('The cases or the releases have changed: run npx tsx test/generic/record.ts')
  }
  return marks
}
