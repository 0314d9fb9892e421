// The built declarations, taken apart.
import ts from 'typescript'
import { read } from '../scripts/scratch'

export const LIBRARY: ts.SourceFile = ts.createSourceFile(
  'index.d.ts',
  read('dist/index.d.ts'),
  ts.ScriptTarget.Latest,
  true,
)

export const ALIASES: ts.TypeAliasDeclaration[] = LIBRARY.statements.filter(ts.isTypeAliasDeclaration)

export const EXPORTS: string[] = LIBRARY.statements
  .filter(ts.isExportDeclaration)
  .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : []))
  .map(({ name }) => name.text)

export const HELPERS: string[] = ALIASES.map(({ name }) => name.text).filter((name) => !EXPORTS.includes(name))

export const IMPORT_ALL = `import type { ${EXPORTS.join(', ')} } from 'ts-exclusive'`
