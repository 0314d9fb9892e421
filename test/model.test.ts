import fc from 'fast-check'
import { expect, test } from 'vitest'
import { NEWEST, type Settings } from '../scripts/compile'
import type { Declaration } from './model/declaration'
import { isAccepted } from './model/definition'
import { declarations } from './model/generate'
import { disagreement, judge } from './model/judge'

const SEED = Number(process.env.MODEL_SEED ?? 1)
/** For each compiler, half with `exactOptionalPropertyTypes` and half without. */
const VERDICTS = Number(process.env.MODEL_VERDICTS ?? 20_000)
const COMPILERS = process.env.MODEL_COMPILERS?.split(',') ?? [NEWEST]
const BATCH = 80

/** Compares one seeded batch. On a disagreement it shrinks the declaration, and throws the smallest that it finds. */
async function compare(seed: number, size: number, settings: Settings, oracle = isAccepted) {
  const verdicts = await judge(fc.sample(declarations, { seed, numRuns: size }), settings, oracle)
  let smallest = disagreement(verdicts)
  if (!smallest) return verdicts
  const agrees = async (declaration: Declaration) => {
    const found = disagreement(await judge([declaration], settings, oracle))
    if (found && (!smallest || found.source.length < smallest.source.length)) smallest = found
    return !found
  }
  const replay = { seed, path: String(smallest.index), numRuns: 1, interruptAfterTimeLimit: 60_000 }
  await fc.check(fc.asyncProperty(declarations, agrees), replay)
  throw new Error(smallest.text)
}

test.concurrent.each(COMPILERS.flatMap((compiler) => [false, true].map((exact) => ({ compiler, exact }))))(
  'the compiler agrees with the model on $compiler, exact: $exact',
  { timeout: 0 },
  async (settings) => {
    let total = 0
    let accepted = 0
    // Each mode draws declarations of its own.
    for (let batch = Number(settings.exact); total < VERDICTS / 2; batch += 2) {
      const verdicts = await compare(SEED * 100_000 + batch, BATCH, settings)
      total += verdicts.length
      accepted += verdicts.filter(({ actual }) => actual).length
    }
    console.log(`${settings.compiler}, exact: ${settings.exact}, seed ${SEED}: ${total} verdicts, ${accepted} accepted`)
    expect(accepted).toBeGreaterThan(total / 20)
    expect(total - accepted).toBeGreaterThan(total / 20)
  },
)

test('a fault planted in the model is found, and shown small', async () => {
  const alwaysExact: typeof isAccepted = (declaration, value) => isAccepted(declaration, value, true)
  await expect(compare(1, 10, { compiler: NEWEST }, alwaysExact)).rejects.toThrow(
    /^The compiler accepts this and the model does not:\ntype T = .{1,100}\n.*undefined.*$/,
  )
})
