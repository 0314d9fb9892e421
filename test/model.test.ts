import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { NEWEST } from '../scripts/compile'
import { aliases, assignments, besideAnother, type Claims, doubts, explanations } from './model/claims'
import type { Declaration, Shape } from './model/declaration'
import { isAccepted, type Mode } from './model/definition'
import { declarations, members } from './model/generate'
import { disagreement, judge, type Trial, type Verdict } from './model/judge'
import { BATCHES, COMPILERS, SEED } from './model/runs'

const MODES: Mode[] = ['strict', 'exact', 'loose']

/** Compares one seeded batch. On a disagreement it shrinks the declaration, and throws the smallest that it finds. */
async function compare(seed: number, size: number, trial: Trial) {
  const verdicts = await judge(fc.sample(declarations, { seed, numRuns: size }), trial)
  let smallest = disagreement(verdicts)
  if (!smallest) return verdicts
  const agrees = async (declaration: Declaration) => {
    const found = disagreement(await judge([declaration], trial))
    if (found && (!smallest || found.source.length < smallest.source.length)) smallest = found
    return !found
  }
  const replay = { seed, path: String(smallest.index), numRuns: 1, interruptAfterTimeLimit: 30_000 }
  await fc.check(fc.asyncProperty(declarations, agrees), replay)
  throw new Error(smallest.text)
}

describe.concurrent.each(COMPILERS.flatMap((compiler) => MODES.map((mode) => ({ compiler, mode }))))(
  'on $compiler, $mode',
  { timeout: 0 },
  ({ compiler, mode }) => {
    /** The share of the verdicts whose messages are `counted`. */
    async function share(name: string, size: number, claims: Claims, counted: (messages: string[]) => boolean) {
      let total = 0
      let found = 0
      for (let batch = 0; batch < BATCHES; batch++) {
        // Each mode draws declarations of its own.
        const seed = SEED * 100_000 + batch * MODES.length + MODES.indexOf(mode)
        const verdicts: Verdict[] = await compare(seed, size, { compiler, mode, claims })
        total += verdicts.length
        found += verdicts.filter(({ messages }) => counted(messages)).length
      }
      console.log(`${compiler}, ${mode}, seed ${SEED}: ${total} verdicts, ${found} ${name}`)
      return found / total
    }
    const isSilent = (messages: string[]) => messages.length === 0

    test('the compiler takes the values that the model takes', async () => {
      const accepted = await share('accepted', 60, assignments(), isSilent)
      expect(accepted).toBeGreaterThan(0.05)
      expect(accepted).toBeLessThan(0.95)
    })

    test('a result reached through a generic alias is the direct one', async () => {
      expect(await share('equal', 160, aliases, isSilent)).toBe(1)
    })

    const isSentence = (messages: string[]) => /cannot be used with|needs/.test(messages.join())

    test('sentences are true beside a member that forbids nothing', async () => {
      expect(await share('explained', 12, besideAnother, isSentence)).toBeGreaterThan(0.05)
    })

    test('Explained takes the same values, and its sentences are true', async () => {
      expect(await share('explained', 12, explanations, isSentence)).toBeGreaterThan(0.05)
    })

    test.skipIf(mode === 'loose')('a key that may be blank is the one that is named', async () => {
      expect(await share('named', 60, doubts, (messages) => messages.join().includes("' may be "))).toBeGreaterThan(0.1)
    })
  },
)

describe.concurrent('a planted fault is found', () => {
  const trial = (claims: Claims): Trial => ({ compiler: NEWEST, mode: 'strict', claims })
  const choices = declarations.filter((one) => one.form === 'OneOf' && 'a' in one.shape && 'b' in one.shape)
  const firstFault = async (claims: Claims) =>
    disagreement(await judge(fc.sample(choices, { seed: 1, numRuns: 3 }), trial(claims)))?.fault

  test('in the model, and shown small', async () => {
    const alwaysExact: typeof isAccepted = (declaration, value) => isAccepted(declaration, value, true)
    await expect(compare(1, 10, trial(assignments(alwaysExact)))).rejects.toThrow(
      /^The compiler accepts this and the model does not:\ntype T = .{1,160}\n.*undefined.*$/,
    )
  })

  test('in a member that takes any value at a key that it lacks', async () => {
    const lax: typeof isAccepted = (one, value, exact) =>
      one.form === 'members' && typeof value !== 'string'
        ? one.shapes.some((shape) => {
            const own = Object.fromEntries(Object.entries(value).filter(([key]) => key in shape))
            return isAccepted({ ...one, shapes: [shape] }, own, exact)
          })
        : false
    const verdicts = await judge(fc.sample(members, { seed: 1, numRuns: 10 }), trial(assignments(lax)))
    expect(disagreement(verdicts)?.fault).toMatch(/^rejects/)
  })

  test('in an alias', async () => {
    const altered: Claims = (...given) =>
      aliases(...given).map((claim) => ({ ...claim, code: claim.code.replace('> = ', '> = null | ') }))
    expect(await firstFault(altered)).toMatch(/^rejects/)
  })

  const reworded =
    (reword: (message: string) => string, claims = explanations): Claims =>
    (...given) =>
      claims(...given).map((claim) => ({ ...claim, mayPrint: (text) => claim.mayPrint?.(reword(text)) ?? true }))

  test('in a sentence', async () => {
    const reversed = reworded((message) => message.replaceAll('cannot be used with', 'needs'))
    expect(await firstFault(reversed)).toMatch(/^says what is untrue/)
  })

  const key = (...type: string[]) => ({ type, optional: false, readonly: false })
  const xor = (...shapes: Shape[]): Declaration => ({ form: 'XOR', shapes, nonObjects: [], unset: [] })
  const column = key('1', 'null')
  const row: Declaration = {
    form: 'row',
    shape: { a: column, b: column, c: column },
    rule: { name: 'RequireOnlyOne', keys: ['a', 'b'], needed: [], unset: ['null'] },
  }
  const login = xor({ a: key('1') }, { b: key('1'), c: key('1') })
  const tagged = xor({ a: key("'x'"), b: key("'x'") }, { a: key("'y'"), b: key("'y'") })

  test.each([
    { what: 'advice that splits a group', of: login, from: /(?<=: [^"]*)' with '/g, to: "', or '" },
    { what: 'a clash of values told as one of keys', of: tagged, from: /this /g, to: '' },
    { what: 'advice to set the wrong column', of: row, from: /one of '[ab]'/g, to: "one of 'c'" },
    { what: 'the wrong blank', of: login, from: /may be undefined/g, to: 'may be null', claims: doubts },
  ])('in $what', async ({ of, from, to, claims = explanations }) => {
    const faultWith = async (claimed: Claims) => disagreement(await judge([of], trial(claimed)))?.fault
    expect(await faultWith(claims)).toBeUndefined()
    expect(await faultWith(reworded((message) => message.replace(from, to), claims))).toMatch(/^says what is untrue/)
  })
})
