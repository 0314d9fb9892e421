// The tests can fail: a fault planted in any type of the library is caught by one of the checks.
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { firstFailing } from './faults/checks'
import { FAULTS } from './faults/plant'
import { ALIASES, LIBRARY } from './library'

/** One fault in 32. It goes by the name alone, so a change to one type does not choose other faults in the rest. */
const inSample = (name: string) => createHash('sha256').update(name).digest()[0] % 32 === 0

/** `npm test` plants the sample, and `npm run test:faults` plants all. */
const planted = FAULTS.filter(({ name }) => process.env.MODE === 'all' || inSample(name))

test('with no fault planted, no check fails', async () => {
  expect(await firstFailing(LIBRARY.text)).toBeUndefined()
})

test('every type has a fault to plant', () => {
  expect(new Set(FAULTS.map(({ alias }) => alias)).size).toBe(ALIASES.length)
})

test.concurrent.each(planted.map(({ name, library }) => [name, library]))('%s', async (_name, library) => {
  expect(await firstFailing(library)).toBeDefined()
})
