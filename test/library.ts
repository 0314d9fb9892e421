// The built declarations, taken apart.
import ts from 'typescript'
import { DECLARATIONS, read } from '../scripts/scratch'

export const LIBRARY: ts.SourceFile = ts.createSourceFile(
  'index.d.ts',
  read(DECLARATIONS),
  ts.ScriptTarget.Latest,
  true,
)

const aliasesIn = (node: ts.Node): ts.TypeAliasDeclaration[] =>
  ts.isTypeAliasDeclaration(node) ? [node] : node.getChildren().flatMap(aliasesIn)

export const ALIASES: ts.TypeAliasDeclaration[] = aliasesIn(LIBRARY)

/** The helpers that a dependent's declarations can name. */
export const NAMEABLE: string[] = ALIASES.filter(({ parent }) => parent !== LIBRARY).map(({ name }) => name.text)

export const EXPORTS: string[] = LIBRARY.statements
  .filter(ts.isExportDeclaration)
  .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : []))
  .map(({ name }) => name.text)

export const HELPERS: string[] = ALIASES.map(({ name }) => name.text).filter((name) => !EXPORTS.includes(name))

export const IMPORT_ALL = `import type { ${EXPORTS.join(', ')} } from 'ts-exclusive'`
