// Declarations that dependents have published name our helpers, and must keep their meaning.
import { describe, expect, test } from 'vitest'
import { compile, NEWEST, OLDEST } from '../scripts/compile'
import { type Files, readFolder } from '../scripts/scratch'
import { CAP } from './cap'
import { edit } from './editor/service'
import { EXPORTS, NAMEABLE } from './library'

/** Each holds a library's declarations as they were emitted, and then a user's checks of them. None repeats an earlier one's. */
const PUBLISHED = readFolder('test/published', /\.txt$/)

/** Each recording's files, under a folder of its own. */
const FILES: Files = Object.fromEntries(
  Object.entries(PUBLISHED).flatMap(([name, text]) => {
    const [library, user] = text.split(/^\/\/ user\.ts\n/m)
    return [
      [`${name}/library.ts`, library],
      [`${name}/user.ts`, user],
    ]
  }),
)

describe.concurrent.each([OLDEST, NEWEST])('on %s', (compiler) => {
  test('published declarations keep their meaning, apart from one that was corrected', async () => {
    const { errors } = await compile(FILES, { compiler, cap: CAP })
    expect(errors.map(({ file, line }) => `${file}: ${FILES[file].split('\n')[line - 1]}`)).toEqual([
      expect.stringMatching(/^0\.1\.0\.txt\/user\.ts: true satisfies Same<ReturnType<typeof library\.hidden22</),
    ])
  })

  // An `ExplainedFunction` was a lone generic signature, from which a callee could not infer its own types.
  test("the corrected one is not identical to today's type, but each fits the other", async () => {
    const user = `import type { ExplainedFunction, XOR } from 'ts-exclusive'
import type { Failure, hidden22, Row } from './library'
type Recorded = ReturnType<typeof hidden22<Row>>[number]
type Today = { call: ExplainedFunction<(given: XOR<Row, Failure>) => void> }
const there = (recorded: Recorded): Today => recorded, back = (today: Today): Recorded => today`
    const files = { 'library.ts': FILES['0.1.0.txt/library.ts'], 'user.ts': user }
    expect((await compile(files, { compiler, cap: CAP })).errors).toEqual([])
  })
})

test('they name every helper that can be named, so none is exposed without need', () => {
  const all = Object.values(PUBLISHED).join()
  expect(NAMEABLE.filter((name) => !all.includes(`Exclusive.${name}<`))).toEqual([])
})

test('an editor offers the exports and no helper', () =>
  edit("import type { /*names*/ } from 'ts-exclusive'", ({ completions }) => {
    expect(completions('names')?.filter((name) => name !== 'type')).toEqual(EXPORTS)
  }))
