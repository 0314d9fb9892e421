// Calls with a mistake inside the argument, and valid ones with callbacks there.
import { IMPORT_ALL } from '../library'

export const HEADER = `${IMPORT_ALL}
import type { QueryDataSourceParameters } from '@notionhq/client'
type Name = string & { brand: 1 }
type Step = { id?: number; name?: Name; onStart?: () => void; onDone?: (code: number) => void } & XOR<{ run: string }, { uses: string; with?: object }>
type Job = XOR<{ steps: Step[]; first?: Step }, { call: string }>
type Variable = { name: string; value?: string; from?: { secret?: string; field?: string } }
type Rules = RequireOnlyOne<Variable, 'value' | 'from'> | OneOf<NonNullable<Variable['from']>>
declare const jobs: ExplainedFunction<(flow: { main?: Step; named?: Record<string, Step>; all?: Job[]; hooks?: Pick<Step, 'onDone'> }) => void>
declare const late: ExplainedFunction<(flow: { step?: Step | { resolve(): unknown }; pair?: [Job, ...Step[]] }) => void>
declare const pod: ExplainedFunction<(pod: DeepExclusive<{ all: { image: string; env?: Variable[] }[] }, never, Rules>) => void>
declare const query: ExplainedFunction<(query: DeepExclusive<QueryDataSourceParameters>) => void>
declare const steps: Step[], name: Name, maybe: string | undefined`

/** Each call has its wrong object between bars, and a sentence that the error there has to hold. */
export const CALLS: [string, string][] = [
  ["jobs({ |main: { run: '', uses: '' }| })", "'run' cannot be used with 'uses'"],
  ['jobs({ |main: { run: maybe }| })', "'run' may be undefined"],
  ['jobs({ |main: { with: {}, onDone: (code) => code.toFixed() }| })', "'with' needs 'uses'"],
  ["jobs({ named: { a: { run: '' }, |b: { id: 1 }| } })", 'is needed'],
  ["jobs({ named: { |200: { run: '', uses: '' }| } })", "'run' cannot be used with 'uses'"],
  ["late({ |step: { run: '', uses: '' }| })", "'run' cannot be used with 'uses'"],
  ["late({ pair: [{ call: '' }, |{ with: {} }|] })", "'with' needs 'uses'"],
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

/** The wrong object of each call gets a line of its own: the second of three. */
export const WRONG_CALLS: string = [HEADER, ...CALLS.map(([call]) => call.replaceAll('|', '\n'))].join('\n')

/** Valid calls with `callback` under a key and in an array, beside `more` keys. */
export const callsWith = (callback: string, more = ''): string => {
  const step = `{ run: '', name, onStart: () => {}, onDone: ${callback} }`
  return [HEADER, ...Array(50).fill(`jobs({ main: ${step}, all: [{ steps: [${step}] }], ${more} })`)].join('\n')
}

/** The compiler infers nothing of `hooks` at first, so these calls are judged. Their other parts are not. */
export const HOOKED_CALLS: string = callsWith('(_) => {}', 'hooks: { onDone: (_) => {} }')
