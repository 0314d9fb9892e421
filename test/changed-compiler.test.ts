// A compiler on which a shortcut stops working still gets every rule.
import { expect, test } from 'vitest'
import { compile } from '../scripts/compile'
import { CHANGES, COMPILER, errorsUnder, PROGRAM } from './changed-compiler/changes'
import { IMPORT_ALL } from './library'

test.concurrent.each(CHANGES)('every rule holds if $name', async (change) => {
  expect(await errorsUnder(change)).toEqual([])
})

test.concurrent('the unchanged compiler takes the rules, and none of the proofs', async () => {
  const proofs = CHANGES.map(({ proof }) => `{ ${proof} }`)
  const { errors } = await compile({ 'all.ts': [...proofs, IMPORT_ALL, PROGRAM].join('\n') }, { compiler: COMPILER })
  expect(errors.map(({ line }) => line)).toEqual([1, 2, 3])
})
