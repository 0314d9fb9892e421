// The tests can fail: a fault planted in any type of the library is caught by one of the checks.
import { beforeAll, expect, test } from 'vitest'
import { measureOnce } from '../bench/measure'
import { WORKLOADS } from '../bench/workloads'
import { compile, NEWEST, type Settings } from '../scripts/compile'
import type { Files } from '../scripts/scratch'
import { ASSERTIONS, ES5, PORTABLE } from './assertions'
import { RESULTS, SHAPES } from './editor/results'
import { edit } from './editor/service'
import { FAULTS } from './faults/plant'
import { ALIASES, IMPORT_ALL, LIBRARY } from './library'

/** `npm test` plants the first fault of each type. `npm run test:faults` plants all. */
const planted =
  process.env.MODE === 'all' ? FAULTS : FAULTS.filter(({ alias }, index) => alias !== FAULTS[index - 1]?.alias)

const installed = (library: string): Files => ({ 'node_modules/ts-exclusive/dist/index.d.ts': library })

const errorsIn = async (files: Files, library: string, settings: Settings) =>
  (await compile({ ...files, ...installed(library) }, settings)).errors.length

// These two take as long as all the others together, so they come later.
const { 'react.test-d.tsx': _react, 'xor.test-d.ts': _xor, ...QUICK } = ASSERTIONS

const hovers = (library: string) =>
  edit(
    [
      IMPORT_ALL,
      SHAPES,
      ...RESULTS.map((result, i) => `type /*r${i}*/R${i} = ${result}; declare const /*v${i}*/v${i}: ${result}`),
    ].join('\n'),
    ({ hover }) => RESULTS.map((_, i) => hover(`r${i}`).type + hover(`v${i}`).type).join('\n'),
    installed(library),
  )

const SAMPLED = WORKLOADS.filter(({ name }) => /^(2|50|React|nested) /.test(name)).flatMap(({ entries }) =>
  entries.filter(({ side }) => side === 'ours'),
)

async function counts(library: string) {
  const found: number[] = []
  for (const entry of SAMPLED) found.push((await measureOnce(entry, NEWEST, installed(library))).instantiations)
  return found
}

let sound: { hovers: string; counts: number[] }

beforeAll(async () => {
  sound = { hovers: await hovers(LIBRARY.text), counts: await counts(LIBRARY.text) }
})

/** What the other test files check, each as a question: does this library fail it? */
const CHECKS: Record<string, (library: string) => Promise<unknown>> = {
  assertions: (library) => errorsIn(QUICK, library, { compiler: NEWEST }),
  'wide assertions': (library) => errorsIn(ASSERTIONS, library, { compiler: NEWEST }),
  validity: (library) => errorsIn({ 'library.ts': library }, library, { compiler: NEWEST }),
  // A fault that only turns a cheaper form off changes no result.
  cost: async (library) => (await counts(library)).some((count, i) => count > sound.counts[i] * 1.1),
  hovers: async (library) => (await hovers(library)) !== sound.hovers,
  'lib es5': (library) => errorsIn(PORTABLE, library, { compiler: '5.9', options: ES5 }),
}

async function firstFailing(library: string) {
  for (const [name, fails] of Object.entries(CHECKS)) if (await fails(library)) return name
}

test('with no fault planted, no check fails', async () => {
  expect(await firstFailing(LIBRARY.text)).toBeUndefined()
})

test('every type gets a fault', () => {
  expect(new Set(planted.map(({ alias }) => alias)).size).toBe(ALIASES.length)
})

test.concurrent.each(planted.map(({ name, library }) => [name, library]))('%s', async (_name, library) => {
  expect(await firstFailing(library)).toBeDefined()
})
