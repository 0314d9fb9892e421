import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { compile, MATRIX, NEWEST, type Settings } from '../scripts/compile'
import { ROOT, readFolder, withProject } from '../scripts/scratch'
import { appliesTo, BLOCKS, type Block, blocksOf, EXAMPLES, PAGES } from './docs/blocks'
import { EXPORTS } from './library'

async function errorsIn(blocks: Block[], settings: Settings) {
  const files = Object.fromEntries(blocks.map(({ name, code }) => [name, code]))
  return (await compile(files, { ...settings, options: { lib: ['es2022', 'dom'] } })).errors
}

describe.concurrent('the TypeScript blocks', () => {
  test.each(MATRIX)('compile on $compiler, exact: $exact', async (settings) => {
    const blocks = BLOCKS.filter((block) => appliesTo(block, settings.compiler, settings.exact))
    expect(await errorsIn(blocks, settings)).toEqual([])
  })

  test('are each compiled somewhere, and every export has one in its doc comment', () => {
    expect(BLOCKS.filter((block) => !MATRIX.some(({ compiler, exact }) => appliesTo(block, compiler, exact)))).toEqual(
      [],
    )
    expect(EXAMPLES).toHaveLength(EXPORTS.length)
  })

  test('fail when a wrong example is planted', async () => {
    const readme = PAGES['README.md']
    const plantings = [
      readme.replace(/\/\/ @ts-expect-error.*/, ''),
      readme.replaceAll("path: '.', url: '/'", "path: '.'"),
    ]
    for (const planted of plantings) {
      expect(await errorsIn(blocksOf('README.md', planted), { compiler: NEWEST })).not.toEqual([])
    }
  })
})

test.each(['valibot', 'zod'])('the %s recipe rejects the mix at run time', async (library) => {
  const [{ code }] = BLOCKS.filter(({ code }) => code.includes(`from '${library}'`))
  const script = ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 })
  await withProject({ 'recipe.js': script }, async (project) => {
    const { parse } = await import(pathToFileURL(path.join(project, 'recipe.js')).href)
    expect(parse({ path: '.' })).toEqual({ path: '.' })
    expect(parse({ url: '/' })).toEqual({ url: '/' })
    expect(() => parse({ path: '.', url: '/' })).toThrow()
    expect(() => parse({})).toThrow()
  })
})

test('the peers differ as the migration page says', async () => {
  expect((await compile(readFolder('test-d/peers', /\.ts$/), { compiler: NEWEST })).errors).toEqual([])
})

test('the reference has every export, and the README lists every page', () => {
  expect(EXPORTS.filter((name) => !PAGES['docs/reference.md'].includes(`| \`${name}<`))).toEqual([])
  expect(Object.keys(PAGES).filter((page) => !PAGES['README.md'].includes(`](${page})`))).toEqual(['README.md'])
})

test.each(Object.entries(PAGES))('the links in %s lead somewhere', (page, text) => {
  const anchors = (target: string) =>
    Array.from(PAGES[target].matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = Array.from(text.matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link).filter((link) => {
    const [file, anchor] = link.split('#')
    const target = file ? path.posix.join(path.posix.dirname(page), file) : page
    return !fs.existsSync(path.join(ROOT, target)) || (anchor !== undefined && !anchors(target).includes(anchor))
  })
  expect(broken).toEqual([])
})
