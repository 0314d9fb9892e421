// Where a mistake inside the argument is reported, and in what words, on every compiler.
import { expect, test } from 'vitest'
import { COMPILERS, compile, NEWEST } from '../scripts/compile'
import { IMPORT_ALL } from './library'

const HEADER = `${IMPORT_ALL}
import type { QueryDataSourceParameters } from '@notionhq/client'
type Step = { id?: number; onDone?: (code: number) => void } & XOR<{ run: string }, { uses: string; with?: object }>
type Job = XOR<{ steps: Step[]; first?: Step }, { call: string }>
type Variable = { name: string; value?: string; from?: { secret?: string; field?: string } }
type Rules = RequireOnlyOne<Variable, 'value' | 'from'> | OneOf<NonNullable<Variable['from']>>
declare const jobs: ExplainedFunction<(flow: { main?: Step; named?: Record<string, Step>; all?: Job[] }) => void>
declare const pod: ExplainedFunction<(pod: DeepExclusive<{ all: { image: string; env?: Variable[] }[] }, never, Rules>) => void>
declare const query: ExplainedFunction<(query: DeepExclusive<QueryDataSourceParameters>) => void>
declare const steps: Step[], maybe: string | undefined`

/** Each call has its wrong object between bars, and a sentence that the error there has to hold. */
const CALLS: [string, string][] = [
  ["jobs({ |main: { run: '', uses: '' }| })", "'run' cannot be used with 'uses'"],
  ['jobs({ |main: { run: maybe }| })', "'run' may be undefined"],
  ['jobs({ |main: { with: {}, onDone: (code) => code.toFixed() }| })', "'with' needs 'uses'"],
  ["jobs({ named: { a: { run: '' }, |b: { id: 1 }| } })", 'is needed'],
  ['jobs({ all: [{ steps: [|{ with: {} }|] }] })', "'with' needs 'uses'"],
  ["jobs({ all: [{ steps: [{ run: '' }, |{ run: '', uses: '' }|, { uses: '' }] }] })", 'cannot be used with'],
  ["jobs({ all: [{ call: '' }, { steps: [{ run: '' }, |{ with: {} }|] }] })", "'with' needs 'uses'"],
  ["jobs({ all: [{ steps: [{ run: '' }] }, { steps: [|{ id: 1 }|] }] })", 'is needed'],
  ["jobs({ all: [{ steps, first: { run: '' } }, { steps, |first: { uses: maybe }| }] })", "'uses' may be undefined"],
  ["pod({ all: [{ image: '' }, { image: '', env: [{ name: '', value: '' }, |{ name: '' }|] }] })", 'is needed'],
  [
    "pod({ all: [{ image: '' }, { image: '', env: [{ name: '', |from: { secret: '', field: '' }| }] }] })",
    "'secret' cannot be used with 'field'",
  ],
  [
    `query({ data_source_id: '', filter: { and: [{ property: '', select: { equals: '' } }, { property: '', |number: { less_than: 9, equals: 1 }| }] } })`,
    "'less_than' cannot be used with 'equals'",
  ],
]

test.concurrent.each(COMPILERS)('on %s, each mistake is told at its own object, and nowhere else', async (compiler) => {
  // The wrong object gets a line of its own: the second of three.
  const source = [HEADER, ...CALLS.map(([call]) => call.replaceAll('|', '\n'))].join('\n')
  const { errors } = await compile({ 'index.ts': source }, { compiler })
  const lineOf = (index: number) => HEADER.split('\n').length + 3 * index + 2
  expect([...new Set(errors.map(({ line }) => line))]).toEqual(CALLS.map((_, index) => lineOf(index)))
  for (const [index, [call, sentence]] of CALLS.entries()) {
    const messages = errors.filter(({ line }) => line === lineOf(index)).map(({ message }) => message)
    expect(messages.join(), call).toContain(sentence)
  }
})

test.concurrent('a valid array literal costs the same at any length', async () => {
  const countAt = async (length: number) => {
    const elements = Array.from({ length }, (_, index) => `{ ${index % 2 ? 'run' : 'uses'}: '${index}' }`)
    const source = `${HEADER}\njobs({ all: [{ steps: [${elements}] }] })`
    const { errors, instantiations } = await compile({ 'index.ts': source }, { compiler: NEWEST })
    expect(errors).toEqual([])
    return instantiations
  }
  expect(await countAt(500)).toBe(await countAt(2))
})

test.concurrent('a valid call with a callback inside is not judged', async () => {
  const countOf = async (call: string) => {
    const source = [HEADER, ...Array(50).fill(call)].join('\n')
    const { errors, instantiations } = await compile({ 'index.ts': source }, { compiler: NEWEST })
    expect(errors).toEqual([])
    return instantiations
  }
  const call = "jobs({ main: { run: '', onDone: CALLBACK }, all: [{ steps: [{ run: '', onDone: CALLBACK }] }] })"
  const annotated = await countOf(call.replaceAll('CALLBACK', '(_: number) => {}'))
  expect(await countOf(call.replaceAll('CALLBACK', '(_) => {}'))).toBeLessThan(3 * annotated)
})
