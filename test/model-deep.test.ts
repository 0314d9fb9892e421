// `DeepExclusive` on random nested declarations, against the definition in model/deep/.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { NEWEST } from '../scripts/compile'
import { isAccepted } from './model/deep/definition'
import { type Sample, samples } from './model/deep/generate'
import { areTrue, sentencesIn } from './model/deep/sentences'
import { printRules, printUnion, printValue, type Union } from './model/deep/tree'
import { disagreement, judgeTypes } from './model/judge'
import { BATCHES, COMPILERS, SEED } from './model/runs'

/** Each value is held in a variable, where no excess-property check helps, and is also passed through `Explained`. */
const claimsOf = ({ union, unset, listed, values }: Sample, oracle = isAccepted) => ({
  type: `DeepExclusive<${printUnion(union)}, ${unset.join(' | ') || 'never'}, ${printRules(union, listed)}>`,
  claimed: [
    { code: 'declare const take: ExplainedFunction<(value: T) => void>;', expected: true },
    ...(unset.length > 0 ? [] : [{ code: `const plain = (value: T): ${printUnion(union)} => value;`, expected: true }]),
    ...values.flatMap((value) =>
      ['const value: T = held', 'take(held)'].map((use) => ({
        code: `{ const held = ${printValue(value)}${typeof value === 'string' ? '' : ' as const'}; ${use} }`,
        expected: oracle(union, value, unset),
      })),
    ),
  ],
})

/** Each wrong value is passed through `Explained`, under a key, so that every sentence comes from below the top. */
function sentencesOf({ union: inner, unset, listed, values }: Sample, reword = (message: string) => message) {
  const union: Union = [{ kind: 'object', properties: { at: { type: inner, optional: false } } }]
  const wrong = values.map((at) => ({ at })).filter((value) => !isAccepted(union, value, unset))
  const { type, claimed } = claimsOf({ union, unset, listed, values: [] })
  const calls = wrong.flatMap((value) =>
    [`take(${printValue(value)});`, `{ const held = ${printValue(value)} as const; take(held) }`].map((code) => ({
      code,
      expected: false,
      mayPrint: (message: string) => areTrue(reword(message), union, value, unset),
    })),
  )
  return { type, claimed: [claimed[0], ...calls] }
}

const RUNS = COMPILERS.flatMap((compiler) => (['strict', 'exact'] as const).map((mode) => ({ compiler, mode })))

/** The compiler's verdicts on each batch of samples. Each kind of claim has seeds of its own, from `firstSeed` on. */
async function* batchesOf(claims: typeof sentencesOf | typeof claimsOf, firstSeed: number, run: (typeof RUNS)[number]) {
  for (let batch = 0; batch < BATCHES; batch++) {
    const drawn = fc.sample(samples, { seed: firstSeed + batch * RUNS.length + RUNS.indexOf(run), numRuns: 80 })
    yield judgeTypes(
      drawn.map((sample) => claims(sample)),
      run,
    )
  }
}

test.concurrent.each(RUNS)(
  'on $compiler, $mode, it takes the values that the model takes',
  { timeout: 0 },
  async (run) => {
    for await (const verdicts of batchesOf(claimsOf, SEED * 100_000, run)) {
      expect(disagreement(verdicts)?.text).toBeUndefined()
      const accepted = verdicts.filter(({ messages }) => messages.length === 0).length / verdicts.length
      expect(accepted).toBeGreaterThan(0.2)
      expect(accepted).toBeLessThan(0.9)
    }
  },
)

test.concurrent.each(RUNS)('on $compiler, $mode, its sentences are true at any depth', { timeout: 0 }, async (run) => {
  for await (const verdicts of batchesOf(sentencesOf, SEED * 200_000, run)) {
    expect(disagreement(verdicts)?.text).toBeUndefined()
    const said = verdicts.filter(({ messages }) => sentencesIn(messages.join()).length > 0)
    expect(said.length / verdicts.length).toBeGreaterThan(0.2)
  }
})

test.concurrent.each([
  { what: 'a conflict told as a need', from: /cannot be used with/g, to: 'needs' },
  { what: 'a conflict with a key that is not there', from: /used with '\w+'/g, to: "used with 'z'" },
])('$what is found out', async ({ from, to }) => {
  const drawn = fc.sample(samples, { seed: 1, numRuns: 10 })
  const verdicts = await judgeTypes(
    drawn.map((sample) => sentencesOf(sample, (message) => message.replace(from, to))),
    { compiler: NEWEST, mode: 'strict' },
  )
  expect(disagreement(verdicts)?.fault).toMatch(/^says what is untrue/)
})

test.concurrent('a model that stops at the top is found out', async () => {
  const shallow: typeof isAccepted = (union, value, unset) => isAccepted(union, value, unset, 'plain')
  // With one member at the top, only a union below it can make a difference.
  const drawn = fc.sample(
    samples.filter(({ union }) => union.length === 1),
    { seed: 1, numRuns: 30 },
  )
  const verdicts = await judgeTypes(
    drawn.map((sample) => claimsOf(sample, shallow)),
    { compiler: NEWEST, mode: 'strict' },
  )
  expect(disagreement(verdicts)?.fault).toMatch(/^rejects/)
})

test.concurrent.each([
  { what: 'a rule on keys', left: /,"rule":"only one"/g, put: ',"rule":"as it is"', fault: /^rejects/ },
  { what: 'a member that may mix', left: /,"rule":"as it is"/g, put: '', fault: /^accepts/ },
  { what: 'a symbol key', left: /,"special":"\[first\]"/g, put: '', fault: /^(accepts|rejects)/ },
])('a model that overlooks $what is found out', async ({ left, put, fault }) => {
  const blind: typeof isAccepted = (union, ...rest) =>
    isAccepted(JSON.parse(JSON.stringify(union).replace(left, put)), ...rest)
  const differs = ({ union, unset, values }: Sample) =>
    values.some((value) => blind(union, value, unset) !== isAccepted(union, value, unset))
  const drawn = fc.sample(samples, { seed: 1, numRuns: 80 }).filter(differs)
  const verdicts = await judgeTypes(
    drawn.map((sample) => claimsOf(sample, blind)),
    { compiler: NEWEST, mode: 'strict' },
  )
  expect(disagreement(verdicts)?.fault).toMatch(fault)
})
