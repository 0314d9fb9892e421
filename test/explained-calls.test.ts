// An explained call beside the plain one: it has the same verdict, and large types in its argument cost little.
import { expect, test } from 'vitest'
import { compile, NEWEST, OLDEST, type Settings } from '../scripts/compile'
import { CAP } from './cap'
import * as generic from './explained/calls'
import { COSTLY_CALLS, WITH_DOM } from './explained/costs'
import * as open from './explained/open-calls'

const { SIGNATURES } = generic

async function acceptedBy(signature: string, { PRELUDE, PROGRAMS }: typeof open, settings: Settings) {
  const head = `${PRELUDE}\n${signature}`.split('\n')
  const source = [...head, ...PROGRAMS.map((program, index) => `namespace n${index} { ${program} }`)].join('\n')
  const { errors } = await compile({ 'index.tsx': source }, { ...settings, cap: { seconds: 240, megabytes: 4096 } })
  // A syntax error would stop the compiler before it checked anything.
  expect(errors.filter(({ line, code }) => line <= head.length || code < 2000)).toEqual([])
  const rejected = new Set(errors.map(({ line }) => line - head.length - 1))
  return PROGRAMS.filter((_, index) => !rejected.has(index))
}

/** docs/limits.md has this one, with its way round. */
const LIMIT = 'async function scope<T extends Message>(x: T) { <Send {...x} labels={[]} /> }'

const KINDS: { name: string; calls: typeof open; strict: boolean; limits: string[] }[] = [
  { name: 'generic values', calls: generic, strict: true, limits: [LIMIT] },
  { name: 'an open union', calls: open, strict: true, limits: [] },
  { name: 'an open union', calls: open, strict: false, limits: [] },
]
const RUNS = KINDS.flatMap((kind) => [OLDEST, NEWEST].map((compiler) => ({ ...kind, compiler })))

test.concurrent.each(RUNS)(
  'with $name on $compiler, strict: $strict, it compiles whenever the plain call does',
  async ({ calls, strict, limits, compiler }) => {
    const settings = { compiler, options: { strict } }
    const plain = await acceptedBy(SIGNATURES.plain, calls, settings)
    expect(plain.length / calls.PROGRAMS.length).toBeGreaterThan(0.1)
    expect(plain.length / calls.PROGRAMS.length).toBeLessThan(0.7)
    expect(plain).toEqual(expect.arrayContaining(limits))
    const expected = plain.filter((program) => !limits.includes(program))
    for (const signature of [SIGNATURES.Explained, SIGNATURES.ExplainedFunction])
      expect(await acceptedBy(signature, calls, settings)).toEqual(expected)
  },
)

test.concurrent.each(COSTLY_CALLS)('$name takes under $limit instantiations', async ({ source, says, limit }) => {
  const { errors, instantiations } = await compile(
    { 'index.tsx': source },
    { compiler: NEWEST, options: WITH_DOM, cap: CAP },
  )
  expect(errors.map(({ message }) => message)).toEqual(says.map((words) => expect.stringContaining(words)))
  expect(instantiations).toBeLessThan(limit)
})
