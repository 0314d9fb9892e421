// An explained call beside the plain one: it has the same verdict, and large types in its argument cost little.
import { expect, test } from 'vitest'
import { compile, NEWEST, OLDEST } from '../scripts/compile'
import { CAP } from './cap'
import { PRELUDE, PROGRAMS, SIGNATURES } from './explained/calls'
import { COSTLY_CALLS, WITH_DOM } from './explained/costs'

async function acceptedBy(signature: string, compiler: string) {
  const head = `${PRELUDE}\n${signature}`.split('\n')
  const source = [...head, ...PROGRAMS.map((program, index) => `namespace n${index} { ${program} }`)].join('\n')
  const { errors } = await compile({ 'index.tsx': source }, { compiler, cap: { seconds: 240, megabytes: 4096 } })
  // A syntax error would stop the compiler before it checked anything.
  expect(errors.filter(({ line, code }) => line <= head.length || code < 2000)).toEqual([])
  const rejected = new Set(errors.map(({ line }) => line - head.length - 1))
  return PROGRAMS.filter((_, index) => !rejected.has(index))
}

/** docs/limits.md has this one, with its way round. */
const LIMIT = 'async function scope<T extends Message>(x: T) { <Send {...x} labels={[]} /> }'

test.concurrent.each([OLDEST, NEWEST])('on %s, it compiles whenever the plain call does', async (compiler) => {
  const plain = await acceptedBy(SIGNATURES.plain, compiler)
  expect(plain.length).toBeGreaterThan(PROGRAMS.length / 10)
  expect(plain.length).toBeLessThan(PROGRAMS.length / 2)
  expect(plain).toContain(LIMIT)
  for (const signature of [SIGNATURES.Explained, SIGNATURES.ExplainedFunction])
    expect(await acceptedBy(signature, compiler)).toEqual(plain.filter((program) => program !== LIMIT))
})

test.concurrent.each(COSTLY_CALLS)('$name takes under $limit instantiations', async ({ source, says, limit }) => {
  const { errors, instantiations } = await compile(
    { 'index.tsx': source },
    { compiler: NEWEST, options: WITH_DOM, cap: CAP },
  )
  expect(errors.map(({ message }) => message)).toEqual(says.map((words) => expect.stringContaining(words)))
  expect(instantiations).toBeLessThan(limit)
})
