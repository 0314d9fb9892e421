// A union deep inside a type that a generator wrote.
import type { DeepExclusive } from 'ts-exclusive'

type Workflow = { jobs: Record<string, { 'runs-on': string } | { uses: string }> }

const plain: Workflow = { jobs: { test: { 'runs-on': 'linux', uses: './ci.yml' } } }
const fine: DeepExclusive<Workflow> = { jobs: { test: { 'runs-on': 'linux' }, lint: { uses: './ci.yml' } } }
// @ts-expect-error a job runs on a machine or uses another workflow
const mixed: DeepExclusive<Workflow> = { jobs: { test: { 'runs-on': 'linux', uses: './ci.yml' } } }
