// Where a mistake inside the argument is reported, and in what words, on every compiler.
import { expect, test } from 'vitest'
import { COMPILERS, compile, NEWEST } from '../scripts/compile'
import { CALLS, callsWith, HEADER, HOOKED_CALLS, WRONG_CALLS } from './editor/inner-mistakes'

test.concurrent.each(COMPILERS)('on %s, each mistake is told at its own object, and nowhere else', async (compiler) => {
  const { errors } = await compile({ 'index.ts': WRONG_CALLS }, { compiler })
  const lineOf = (index: number) => HEADER.split('\n').length + 3 * index + 2
  expect([...new Set(errors.map(({ line }) => line))]).toEqual(CALLS.map((_, index) => lineOf(index)))
  for (const [index, [call, sentence]] of CALLS.entries()) {
    const messages = errors.filter(({ line }) => line === lineOf(index)).map(({ message }) => message)
    expect(messages.join(), call).toContain(sentence)
  }
})

async function countOf(source: string) {
  const { errors, instantiations } = await compile({ 'index.ts': source }, { compiler: NEWEST })
  expect(errors).toEqual([])
  return instantiations
}

test.concurrent('a valid array literal costs the same at any length', async () => {
  const countAt = (length: number) => {
    const elements = Array.from({ length }, (_, index) => `{ ${index % 2 ? 'run' : 'uses'}: '${index}' }`)
    return countOf(`${HEADER}\njobs({ all: [{ steps: [${elements}] }] })`)
  }
  expect(await countAt(500)).toBe(await countAt(2))
})

test.concurrent('a valid call with an unannotated callback inside is not searched for a mistake', async () => {
  expect(await countOf(callsWith('(_) => {}'))).toBeLessThan(4 * (await countOf(callsWith('(_: number) => {}'))))
  expect(await countOf(HOOKED_CALLS)).toBeLessThan(125_000)
})
