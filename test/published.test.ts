// Declarations that dependents have published name our helpers, and must keep their meaning.
import { expect, test } from 'vitest'
import { compile, NEWEST, OLDEST } from '../scripts/compile'
import { readFolder } from '../scripts/scratch'
import { CAP } from './cap'
import { edit } from './editor/service'
import { EXPORTS, NAMEABLE } from './library'

/** Each holds a library's declarations as they were emitted, and then a user's checks of them. */
const PUBLISHED = readFolder('test/published', /\.txt$/)

/**
 * One check pins a result that was corrected since: an `ExplainedFunction` was a lone generic signature. The recorded
 * type and today's are no longer identical, and each has to fit the other.
 */
const corrected = (user: string) =>
  user.replace(
    /^true satisfies Same<(.*hidden22.*\[number\]), (\{ call: ExplainedFunction<.*\})>$/m,
    'const there = (old: $1): $2 => old, back = (now: $2): $1 => now',
  )

test.concurrent.each([OLDEST, NEWEST])('published declarations keep their meaning on %s', async (compiler) => {
  const files = Object.entries(PUBLISHED).flatMap(([name, text]) => {
    const [library, user] = text.split(/^\/\/ user\.ts\n/m)
    return [
      [`${name}/library.ts`, library],
      [`${name}/user.ts`, name === '0.1.0.txt' ? corrected(user) : user],
    ]
  })
  expect((await compile(Object.fromEntries(files), { compiler, cap: CAP })).errors).toEqual([])
})

test('they name every helper that can be named, so none is exposed without need', () => {
  const all = Object.values(PUBLISHED).join()
  expect(NAMEABLE.filter((name) => !all.includes(`Exclusive.${name}<`))).toEqual([])
})

test('an editor offers the exports and no helper', () =>
  edit("import type { /*names*/ } from 'ts-exclusive'", ({ completions }) => {
    expect(completions('names')?.filter((name) => name !== 'type')).toEqual(EXPORTS)
  }))
