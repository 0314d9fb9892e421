// Writes dist/. The declarations are the source files end to end, as they were written, less their imports.
//
// They are one file, since a dependent's declarations could not name a helper in a file of its own (TS2742).
import path from 'node:path'
import { withNamespace } from './nameable'
import { ROOT, read, removeFolder, writeFiles } from './scratch'

const ENTRY = 'src/index.ts'
const IMPORT = /^(?:import|export) type \{([^}]*)\} from '(.*)'\n/gm

/** Adds `file` to `found`, after the files that it imports. */
function collect(file: string, found: Set<string>, importers: string[] = []): Set<string> {
  if (importers.includes(file)) throw new Error(`The imports form a cycle: ${[...importers, file].join(' > ')}`)
  if (found.has(file)) return found
  for (const [, , from] of read(file).matchAll(IMPORT)) {
    collect(`${path.posix.join(path.posix.dirname(file), from)}.ts`, found, [...importers, file])
  }
  return found.add(file)
}

function section(file: string): string {
  const body = read(file)
    .replace(IMPORT, '')
    .replace(/^export /gm, '')
  return `${`// ${file} `.padEnd(120, '-')}\n${body.trim()}\n`
}

const files: string[] = [...collect(ENTRY, new Set())].filter((file) => file !== ENTRY)
const names: string[] = Array.from(read(ENTRY).matchAll(IMPORT), ([, name]) => name.trim())
const declarations: string = withNamespace([...files.map(section), `export type { ${names.join(', ')} }\n`].join('\n'))

removeFolder(path.join(ROOT, 'dist'))
writeFiles(ROOT, {
  'dist/index.d.ts': declarations,
  'dist/index.d.cts': declarations,
  // The JavaScript is empty. It is there so that an import that a bundler does not erase still resolves.
  'dist/index.js': 'export {}\n',
  'dist/index.cjs': "'use strict'\n",
})
