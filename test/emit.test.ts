// What a library that depends on this one publishes, and what its own users then get.
import { describe, expect, test } from 'vitest'
import { compile, NEWEST, OLDEST } from '../scripts/compile'
import { RESULTS, SHAPES } from './editor/results'
import { HELPERS, IMPORT_ALL } from './library'
import { emit } from './stalls/dependent'

const HEADER = `${IMPORT_ALL}${SHAPES.replaceAll('interface', 'export interface')}\n`

async function declarationsOf(source: string, compiler: string) {
  const { errors, emitted } = await emit({ 'index.ts': HEADER + source }, compiler)
  expect(errors).toEqual([])
  return emitted
}

/** Each exported constant, on one line. */
const constants = (emitted: string) =>
  emitted
    .split('export declare const ')
    .slice(1)
    .map((text) =>
      text
        .replace(/\s+/g, ' ')
        .replace(/ export \{\}; $/, '')
        .trim(),
    )

async function expectToCompile(emitted: string, usage: string, compiler: string) {
  // As a source file the declarations are checked in full.
  expect((await compile({ 'library.ts': emitted, 'usage.ts': usage }, { compiler })).errors).toEqual([])
}

describe.concurrent.each([OLDEST, NEWEST])('on %s', (compiler) => {
  test('an inferred concrete type is emitted by its name, and a branch of it flat', async ({ expect }) => {
    const source = RESULTS.map(
      (result, i) => `declare const value${i}: ${result}
export const whole${i} = [value${i}], narrowed${i} = value${i}.path === '.' ? [value${i}] : []`,
    )
    const emitted = await declarationsOf(source.join('\n'), compiler)
    const lines = constants(emitted)
    expect(lines).toMatchSnapshot()
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(400)
    expect(emitted.match(/\w+/g)?.filter((word) => HELPERS.includes(word))).toEqual([])
    await expectToCompile(emitted, "import { whole0 } from './library'\nwhole0.push({ path: '.' })", compiler)
  })

  test('a type that is still generic is emitted by its name, annotated or not, and still holds', async () => {
    const generics = {
      xor: 'XOR<Web, T>',
      exclusive: 'Exclusive<T | Web>',
      either: 'Either<T, Web>',
      oneOf: 'OneOf<T & Web>',
      onlyOne: "RequireOnlyOne<T & Web, 'path' | 'url'>",
      oneOrNone: "RequireOneOrNone<T & Web, 'path' | 'url'>",
    }
    const entries = Object.entries(generics)
    const source = entries.map(
      ([
        name,
        type,
      ]) => `export const ${name}Annotated = <T extends { path: unknown }>(value: ${type}): ${type}[] => [value]
export const ${name}Inferred = <T extends { path: unknown }>(value: ${type}) => [value]`,
    )
    const usage = entries.flatMap(([name]) =>
      ['Annotated', 'Inferred'].map(
        (how) => `{
  const list = library.${name}${how}<{ path: string | undefined }>({ url: 'u' })
  list.push({ path: '.' })
  // @ts-expect-error
  list.push({ path: '.', url: 'u' })
  ${/^(oneOf|onlyOne)$/.test(name) ? '// @ts-expect-error' : ''}
  list.push({ path: undefined })
}`,
      ),
    )
    const emitted = await declarationsOf(source.join('\n'), compiler)
    expect(Math.max(...constants(emitted).map(({ length }) => length))).toBeLessThan(200)
    await expectToCompile(emitted, `import * as library from './library'\n${usage.join('\n')}`, compiler)
  })

  test('what generic code infers from any of the types can be emitted', async () => {
    const rules = [
      'RequireOnlyOne<T>',
      'RequireAtLeastOne<T>',
      'RequireOneOrNone<T>',
      'RequireAllOrNone<T>',
      'OneOf<T>',
    ]
    const others = ["RequireWith<T, 'path', 'url'>", 'Either<T, Web>', "DiscriminatedUnion<'k', { x: T }>", 'Loose<T>']
    const views = ['DistributedOmit', 'DistributedPick', 'Variant'].map((name) => `${name}<T, 'path'>`)
    const uses = (
      type: string,
      i: number,
    ) => `export const copy${i} = <T extends Options>(value: ${type}) => ({ ...value })
export const merge${i} = <T extends Options>(whole: T, value: ${type}) => ({ ...whole, ...value })`
    const emitted = await declarationsOf([...rules, ...others, ...views].map(uses).join('\n'), compiler)
    expect(Math.max(...constants(emitted).map(({ length }) => length))).toBeLessThan(200)
    await expectToCompile(emitted, 'export {}', compiler)
    // Merged with `T`, an exclusive union falls into its branches, which are printed by their helpers' names.
    expect(await declarationsOf(['XOR<T, Web>', 'MergedUnion<T, Web>'].map(uses).join('\n'), compiler)).toContain(
      'merge1',
    )
  })

  test("an explained function is emitted by name, and the library's users get its messages", async () => {
    const source = `export type Source = XOR<Disk, Web>
export function open<Given extends object>(source: Explained<Source, Given>) { return source.path ?? source.url }
export const opener = { open, reopen: <Given extends object>(source: Explained<Source, Given>) => [source] }`
    const emitted = await declarationsOf(source, compiler)
    expect(emitted.match(/Explained<Source, Given\w*>/g)).toHaveLength(3)
    const usage = `import { open, opener } from './library'
open({ path: '.' }).length
open({ path: '.', url: 'u' })
opener.reopen({})`
    const { errors } = await compile({ 'library.d.ts': emitted, 'usage.ts': usage }, { compiler })
    expect(errors.map(({ line, message }) => `${line} ${message}`)).toEqual([
      expect.stringMatching(/^3 .*'path' cannot be used with 'url'/),
      expect.stringMatching(/^3 .*'url' cannot be used with 'path'/),
      expect.stringMatching(/^4 [\s\S]*one of '(path|url)' or '(path|url)' is needed/),
    ])
  })
})
