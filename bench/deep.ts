// Requests to Notion's API, whose generated types are large and deep, with `DeepExclusive` and as they are.
import { OURS, type Workload } from './contender'

const VALUES = `const query: Query = {
  data_source_id: '',
  filter: { and: [{ property: '', number: { less_than: 9 } }, { or: [{ property: '', select: { equals: '' } }] }] },
}
const page: Page = { parent: { page_id: '' }, children: [{ quote: { rich_text: [{ text: { content: '' } }] } }] }`

/** To take a value for the plain type, the compiler has to look at all of its type. */
const SENT = `${VALUES}
const send = (one: Query, other: Page): [QueryDataSourceParameters, CreatePageParameters] => [one, other]`

/** A request needs a filter or a sort order, and a page has one source of content at most. */
const RULES = Object.entries({
  QueryDataSourceParameters: "RequireAtLeastOne<QueryDataSourceParameters, 'filter' | 'sorts'>",
  CreatePageParameters: "RequireOneOrNone<CreatePageParameters, 'content' | 'children' | 'template'>",
})

function notion(name: string, uses: string, rules?: string): Workload {
  const source = (header: string, wrap: (type: string) => string): string => `${header}
import type { CreatePageParameters, QueryDataSourceParameters } from '@notionhq/client'
type Query = ${wrap('QueryDataSourceParameters')}
type Page = ${wrap('CreatePageParameters')}
${uses}\n`
  const ours = source(
    `import type { DeepExclusive, RequireAtLeastOne, RequireOneOrNone } from '${OURS}'`,
    (type) => `DeepExclusive<${type}${rules ? `, never, ${rules}` : ''}>`,
  )
  return {
    name,
    entries: [
      { label: `${OURS} DeepExclusive`, side: 'ours', source: ours },
      { label: 'the plain type', side: 'peer', source: source('', (type) => type) },
    ],
  }
}

export const DEEP: Workload[] = [
  notion('Notion, 2 values', VALUES),
  notion('Notion, 2 values sent', SENT),
  notion('Notion, 2 values sent, 2 pairs', SENT, RULES.map(([object, rule]) => `[${object}, ${rule}]`).join(' | ')),
  notion('Notion, 2 values sent, 2 bare rules', SENT, RULES.map(([, rule]) => rule).join(' | ')),
]
