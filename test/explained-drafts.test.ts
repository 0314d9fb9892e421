// An argument that is being typed is a wrong one. The editor still has to help as it does for the plain function.
import { expect, test } from 'vitest'
import { edit } from './editor/service'
import { SIGNATURES } from './explained/calls'
import { CALLS, type Draft, draftsOf, PRELUDE } from './explained/drafts'

/** What the editor offers at each draft: the completions, or the doc comment. */
function helpAt(drafts: Draft[], signature: string): Promise<string[][]> {
  const lines = drafts.map(({ text }, index) => `;${text.replace('|', `/*at${index}*/`)}`)
  return edit([PRELUDE, signature, ...lines].join('\n'), ({ completions, hover }) =>
    drafts.map(({ asks }, index) =>
      asks === 'hover' ? [hover(`at${index}`).doc].filter(Boolean) : (completions(`at${index}`) ?? []),
    ),
  )
}

async function losingHelp(drafts: Draft[], signature: string) {
  const [plain, explained] = [await helpAt(drafts, SIGNATURES.plain), await helpAt(drafts, signature)]
  return drafts.filter((_, index) => plain[index].some((word) => !explained[index].includes(word)))
}

const DRAFTS = CALLS.flatMap(draftsOf)

test('the finished calls are valid, and the plain function gives help of each kind', async () => {
  expect(await edit([PRELUDE, SIGNATURES.plain, ...CALLS].join('\n;'), ({ errors }) => errors())).toEqual([])
  const help = (await helpAt(DRAFTS, SIGNATURES.plain)).flat()
  expect(help).toEqual(expect.arrayContaining(['count', 'port', 'files', 'How many may run.', 'How loud it is.']))
})

test.each(['Explained', 'ExplainedFunction'] as const)('%s loses no key, literal or doc comment', async (name) => {
  expect(await losingHelp(DRAFTS, SIGNATURES[name])).toEqual([])
})

test('the limits that the manual states lose help', async () => {
  const drafts: Draft[] = [
    // The sentence "'soft' needs 'hard'" stands in the place of that key's type.
    { asks: 'completions', text: "Send({ text: '', queue: { soft: { unit: 'jobs', | } } })" },
    { asks: 'hover', text: "Send({ text: '', |limits: { count: 1 }, from: { host: '' } })" },
    { asks: 'hover', text: "Send({ text: '', mirrors: [{ path: '' }, { |level: 'quiet' }] })" },
  ]
  expect(await losingHelp(drafts, SIGNATURES.Explained)).toEqual(drafts)
})
