// No everyday use stalls the compiler: a guard for each kind of cliff. Every run is capped.
import { describe, expect, test } from 'vitest'
import { objectOf, range } from '../bench/contender'
import { compile, NEWEST, OLDEST, type Report } from '../scripts/compile'
import { CAP } from './cap'
import { EXPORTS } from './library'
import { DEPENDENT, emit, USER } from './stalls/dependent'
import { looseProgram, PATTERN_KEY, patternProgram, sharedKeyProgram } from './stalls/patterns'
import { formsOn, HEADER, wideProgram } from './stalls/uses'

test('the forms below use every export', () => {
  const used = formsOn('T')
    .join(' ')
    .match(/\w+(?=<)/g)
  expect(EXPORTS.filter((name) => !used?.includes(name))).toEqual([])
})

describe.concurrent.each([OLDEST, NEWEST])('on %s', (compiler) => {
  test('inferring from an XOR that is written inline is cheap', async () => {
    const source = `${HEADER}
declare const results: XOR<{ data: number }, { error: Error }>[]
results.map((result) => result.data)`
    const { errors, instantiations } = await compile({ 'index.ts': source }, { compiler, cap: CAP })
    expect(errors).toEqual([])
    expect(instantiations).toBeLessThan(10_000)
  })

  test('inferred generic types are emitted short, and mean what the source meant', async () => {
    const { errors, emitted } = await emit(DEPENDENT, compiler)
    expect(errors).toEqual([])
    const declarations = emitted.split(/^export /m).map((text) => text.replace(/\s+/g, ' '))
    // Where the user's own alias cannot be named, the lookup behind an export is spelt out.
    const isLong = (text: string) => text.length > (text.includes('const hidden') ? 3000 : 2000)
    expect(declarations.filter(isLong).map((text) => `${text.slice(0, 30)}: ${text.length}`)).toEqual([])
    expect(emitted).not.toMatch(/\bany\b/)
    // As a source file the declarations are checked in full.
    expect((await compile({ 'library.ts': emitted, 'user.ts': USER }, { compiler, cap: CAP })).errors).toEqual([])
  })
})

/** The instantiations of a run, which must have no error. */
async function countOf(run: Promise<Report>) {
  const { errors, instantiations } = await run
  expect(errors).toEqual([])
  return instantiations
}

test.concurrent('a wide generic member costs in proportion to its keys', async () => {
  const countAt = (width: number) => countOf(emit({ 'index.ts': wideProgram(width, formsOn('Wide & T')) }, NEWEST))
  // From 317 keys, a product of two sets of keys is an error.
  const [none, some, twice] = [await countAt(1), await countAt(161), await countAt(321)]
  expect(twice - some).toBeLessThan(1.05 * (some - none))
})

test.concurrent.each([OLDEST, NEWEST])('a wide member with a pattern key does too, on %s', async (compiler) => {
  const countAt = (width: number) => countOf(compile({ 'index.ts': patternProgram(width) }, { compiler, cap: CAP }))
  const [none, some, twice] = [await countAt(3), await countAt(203), await countAt(403)]
  expect(twice - some).toBeLessThan(1.05 * (some - none))
})

test.concurrent.each([OLDEST, NEWEST])('Loose pays for a pattern key only if there is one, on %s', async (compiler) => {
  const countWith = (patternKey: string) =>
    countOf(compile({ 'index.ts': looseProgram(patternKey) }, { compiler, cap: CAP }))
  expect(await countWith('')).toBeLessThan(0.6 * (await countWith(PATTERN_KEY)))
})

// A number has two spellings, so among the keys to forbid it calls for the slower, general form.
test.concurrent('only the keys that the members do not share are looked at', async () => {
  const countWith = (property: string) =>
    countOf(compile({ 'index.ts': sharedKeyProgram(property) }, { compiler: NEWEST, cap: CAP }))
  expect(await countWith('0?: string')).toBeLessThan(1.05 * (await countWith('zero?: string')))
})

test.concurrent.each([
  { keys: 100, limit: 400_000 },
  { keys: 300, limit: 3_000_000 },
])('an empty argument for an at-least-one of $keys keys gets its sentence', async ({ keys, limit }) => {
  const source = `${HEADER}
declare const update: ExplainedFunction<(patch: RequireAtLeastOne<${objectOf(range(keys).map((k) => `k${k}`))}>) => void>
update({})`
  const { errors, instantiations } = await compile({ 'index.ts': source }, { compiler: NEWEST, cap: CAP })
  expect(errors).toMatchObject([{ message: expect.stringContaining('or others is needed') }])
  expect(instantiations).toBeLessThan(limit)
})

test.concurrent('a variable of a large type that fits nowhere is not searched through', async () => {
  const source = `${HEADER}
import type { CreatePageParameters } from '@notionhq/client'
declare const create: ExplainedFunction<(page: DeepExclusive<CreatePageParameters>) => void>
declare const padded: DeepExclusive<CreatePageParameters, null>
// @ts-expect-error
create(padded)`
  expect(await countOf(compile({ 'index.ts': source }, { compiler: NEWEST, cap: CAP }))).toBeLessThan(500_000)
})
