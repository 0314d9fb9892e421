// The TypeScript blocks of the README, the docs and the doc comments.
import type { Settings } from '../../scripts/compile'
import { type Files, read, readFolder } from '../../scripts/scratch'
import { IMPORT_ALL } from '../library'

export interface Block {
  /** A file name that says where the block stands. */
  name: string
  /** The words after the language: `inexact`, `since=5.4`. */
  conditions: string[]
  code: string
}

const CONDITION = /^(inexact|since=\d+\.\d+)$/

export function blocksOf(page: string, text: string): Block[] {
  return Array.from(text.matchAll(/^ *```(ts|tsx|typescript)\b(.*)\n([\s\S]*?)^ *```/gm), (match) => {
    const [, language, info, code] = match
    const name = `${page}-line-${text.slice(0, match.index).split('\n').length}.${language === 'tsx' ? 'tsx' : 'ts'}`
    const conditions = info.split(' ').filter(Boolean)
    const unknown = conditions.find((condition) => !CONDITION.test(condition))
    if (unknown) throw new Error(`${name}: unknown condition "${unknown}"`)
    return { name, conditions, code: `${code}export {}\n` }
  })
}

export const PAGES: Files = {
  'README.md': read('README.md'),
  ...Object.fromEntries(Object.entries(readFolder('docs', /\.md$/)).map(([name, text]) => [`docs/${name}`, text])),
}

/** An example in a doc comment leaves out its import, to keep the hover short. */
export const EXAMPLES: Block[] = Object.entries(readFolder('src', /\.ts$/))
  .flatMap(([name, text]) => blocksOf(`src/${name}`, text.replace(/^ \* ?/gm, '')))
  .map((block) => ({ ...block, code: `${IMPORT_ALL}; ${block.code}` }))

export const BLOCKS: Block[] = [...Object.entries(PAGES).flatMap(([page, text]) => blocksOf(page, text)), ...EXAMPLES]

export const appliesTo = ({ conditions }: Block, { compiler, exact }: Settings): boolean =>
  conditions.every((condition) =>
    condition === 'inexact' ? !exact : Number(compiler) >= Number(condition.replace('since=', '')),
  )

/** The block of the recipes that names `file` in its first line. */
export function recipe(file: string): Files {
  const block = PAGES['docs/recipes.md'].split(/^```.*\n/m).find((text) => text.startsWith(`// ${file}\n`))
  if (!block) throw new Error(`The recipe has no ${file}`)
  return { [file]: block }
}
