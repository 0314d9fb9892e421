// How the project and its source are laid out.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import manifest from '../package.json'
import { ROOT, read, readFolder } from '../scripts/scratch'

/** A folder may import from itself and from those after it. */
const FOLDERS = ['deep', 'explain', 'views', 'rules', 'branches', 'generic', 'shapes']

const sourcesIn = (folder: string) => Object.entries(readFolder(folder, /\.ts$/))

test('every helper is in the folder of a mechanism', () => {
  expect(fs.readdirSync(path.join(ROOT, 'src', 'internal')).sort()).toEqual([...FOLDERS].sort())
})

test.each(FOLDERS)('the imports of %s run one way', (folder) => {
  const allowed = ['.', ...FOLDERS.slice(FOLDERS.indexOf(folder) + 1).map((below) => `../${below}`)]
  const imports = sourcesIn(`src/internal/${folder}`).flatMap(([, text]) => text.match(/(?<= from ')\.[^']*/g) ?? [])
  expect(imports.filter((from) => !allowed.includes(path.posix.dirname(from)))).toEqual([])
})

describe('the design card', () => {
  test('its top level is there', () => {
    const card = ['package.json', 'tsconfig.json', 'src', 'test-d', 'README.md', 'LICENSE', 'tsup.config.ts']
    expect(fs.readdirSync(ROOT)).toEqual(expect.arrayContaining(card))
  })

  test('its packages are used, and tsup builds', () => {
    const card = ['typescript', 'tsd', 'expect-type', 'vitest', 'tsup']
    expect(Object.keys(manifest.devDependencies)).toEqual(expect.arrayContaining(card))
    expect(manifest.scripts.build).toMatch(/^tsup\b/)
  })

  test('src/index.ts exports its five types', () => {
    const card = ['XOR', 'OneOf', 'RequireOnlyOne', 'Either', 'DiscriminatedUnion']
    expect(read('src/index.ts').match(/(?<=^export type \{ )\w+/gm)).toEqual(expect.arrayContaining(card))
  })
})
