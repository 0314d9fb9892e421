// How the source is laid out, and that it ships as it was written.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { NAMESPACE } from '../scripts/nameable'
import { ROOT, read, readFolder } from '../scripts/scratch'

/** A folder may import from itself and from those after it. */
const FOLDERS = ['explain', 'views', 'rules', 'branches', 'generic', 'shapes']

const sourcesIn = (folder: string) => Object.entries(readFolder(folder, /\.ts$/))

test('every helper is in the folder of a mechanism', () => {
  expect(fs.readdirSync(path.join(ROOT, 'src', 'internal')).sort()).toEqual([...FOLDERS].sort())
})

test.each(FOLDERS)('the imports of %s run one way', (folder) => {
  const allowed = ['.', ...FOLDERS.slice(FOLDERS.indexOf(folder) + 1).map((below) => `../${below}`)]
  const imports = sourcesIn(`src/internal/${folder}`).flatMap(([, text]) => text.match(/(?<= from ')\.[^']*/g) ?? [])
  expect(imports.filter((from) => !allowed.includes(path.posix.dirname(from)))).toEqual([])
})

test('every line of the source is in the declarations, comments too', () => {
  const bare = (line: string) =>
    line
      .trim()
      .replace(/^export /, '')
      .replaceAll(`${NAMESPACE}.`, '')
  const shipped = new Set(read('dist/index.d.ts').split('\n').map(bare))
  const lines = ['src', ...FOLDERS.map((folder) => `src/internal/${folder}`)]
    .flatMap(sourcesIn)
    .filter(([name]) => name !== 'index.ts')
    .flatMap(([, text]) => text.replace(/^import [^']*'.*'$/gm, '').split('\n'))
  expect(lines.filter((line) => !shipped.has(bare(line)))).toEqual([])
})
