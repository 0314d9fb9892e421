// How the source is laid out.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, readFolder } from '../scripts/scratch'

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
