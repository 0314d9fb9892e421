import path from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { compile, MATRIX, NEWEST, OLDEST, type Settings } from '../scripts/compile'
import { ROOT, readFolder, withProject } from '../scripts/scratch'
import { LOOSE } from './assertions'
import { appliesTo, BLOCKS, type Block, blocksOf, EXAMPLES, PAGES } from './docs/blocks'
import { brokenLinks } from './docs/links'
import { EXPORTS, IMPORT_ALL } from './library'

const SAYS = /\/\/ @ts-expect-error says: (.*)/

/** The errors that the blocks should not give, and the words that a `says:` promises and no error has. */
async function errorsIn(blocks: Block[], settings: Settings) {
  const files = Object.fromEntries(blocks.map(({ name, code }) => [name, code.replace(new RegExp(SAYS, 'g'), '')]))
  const { errors } = await compile(files, { ...settings, options: { lib: ['es2022', 'dom'] } })
  const promised = blocks.flatMap(({ name, code }) =>
    code.split('\n').flatMap((text, index) => {
      const words = text.match(SAYS)?.[1]
      return words ? [{ file: name, line: index + 2, words }] : []
    }),
  )
  type Place = { file: string; line: number }
  const at = (place: Place) => (other: Place) => other.file === place.file && other.line === place.line
  return [
    ...errors.filter((error) => !promised.some(at(error))),
    ...promised.filter((promise) => !errors.filter(at(promise)).some(({ message }) => message.includes(promise.words))),
  ]
}

describe.concurrent('the TypeScript blocks', () => {
  test.each(MATRIX)('compile with %j', async (settings) => {
    const blocks = BLOCKS.filter((block) => appliesTo(block, settings))
    expect(await errorsIn(blocks, settings)).toEqual([])
  })

  test('are each compiled somewhere, and every export has one in its doc comment', () => {
    expect(BLOCKS.filter((block) => !MATRIX.some((settings) => appliesTo(block, settings)))).toEqual([])
    expect(EXAMPLES).toHaveLength(EXPORTS.length)
  })

  test('fail when a wrong example is planted', async () => {
    const readme = PAGES['README.md']
    const plantings = [
      readme.replace(/\/\/ @ts-expect-error.*/, ''),
      readme.replaceAll("path: '.', url: '/'", "path: '.'"),
      readme.replace('@ts-expect-error', '@ts-expect-error says:'),
    ]
    for (const planted of plantings) {
      expect(await errorsIn(blocksOf('README.md', planted), { compiler: NEWEST })).not.toEqual([])
    }
  })
})

test('the zod recipe rejects the mix at run time', async () => {
  const [{ code }] = BLOCKS.filter(({ code }) => code.includes("from 'zod'"))
  const script = ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 })
  await withProject({ 'recipe.js': script }, async (project) => {
    const { parse } = await import(pathToFileURL(path.join(project, 'recipe.js')).href)
    expect(parse({ path: '.' })).toEqual({ path: '.' })
    expect(parse({ url: '/' })).toEqual({ url: '/' })
    expect(() => parse({ path: '.', url: '/' })).toThrow()
    expect(() => parse({})).toThrow()
  })
})

test.each(['type-fest', 'type-fest-6'])('the peers differ as the migration page says, with %s', async (typeFest) => {
  const files = Object.entries(readFolder('test-d/peers', /\.ts$/))
  const { 'exact.ts': exact, ...others } = Object.fromEntries(
    files.map(([name, text]) => [name, text.replace("Fest from 'type-fest'", `Fest from '${typeFest}'`)]),
  )
  expect((await compile(others, { compiler: NEWEST, options: { lib: ['es2022', 'dom'] } })).errors).toEqual([])
  const withExact = { 'exact.ts': exact, 'support.ts': others['support.ts'] }
  expect((await compile(withExact, { compiler: NEWEST, exact: true })).errors).toEqual([])
})

test("the reference has a heading and an example for every export, and the README links every page of the user's", () => {
  const sections = PAGES['docs/reference.md'].split(/^#+ /m)
  const hasExample = (name: string) =>
    sections.some((text) => text.startsWith(`\`${name}\`\n`) && text.includes('```ts'))
  expect(EXPORTS.filter((name) => !hasExample(name))).toEqual([])
  expect(Object.keys(PAGES).filter((page) => !PAGES['README.md'].includes(`](${page})`))).toEqual([
    'README.md',
    'docs/contributing.md',
  ])
})

test.each(Object.keys(PAGES))('the links in %s lead somewhere', (page) => {
  expect(brokenLinks(path.join(ROOT, page))).toEqual([])
})

test.concurrent.each([OLDEST, NEWEST])('the table of settings is true on %s', async (compiler) => {
  const rows = Array.from(PAGES['docs/reference.md'].matchAll(/^\| `(.*)` \| ((?:error|compiles).*) \|$/gm))
  const lines = rows.map(([, code]) => `{ (v: OneOf<{ path: string; url: string }>) => { ${code} } }`)
  const files = { 'table.ts': `${lines.join('\n')}\n${IMPORT_ALL}` }
  const columns = await Promise.all(
    [{ options: LOOSE }, {}, { exact: true }].map((settings) => compile(files, { compiler, ...settings })),
  )
  const verdicts = (row: number) =>
    columns.map(({ errors }) => (errors.some(({ line }) => line === row + 1) ? 'error' : 'compiles')).join(' | ')
  expect(rows).toHaveLength(5)
  expect(rows.map((_, row) => verdicts(row))).toEqual(rows.map(([, , written]) => written))
})
