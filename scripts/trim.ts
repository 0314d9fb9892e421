// The last step of the build. It makes some helpers nameable, and shrinks the others, which no user's hover shows.
import ts from 'typescript'
import { withNamespace } from './nameable'
import { ROOT, read, writeFiles } from './scratch'

function tokensOf(node: ts.Node): string[] {
  if (ts.isJSDoc(node)) return []
  return ts.isToken(node) ? [node.getText()] : node.getChildren().flatMap(tokensOf)
}

/** One line, with a space only between two words. */
function compact(statement: ts.Statement): string {
  return tokensOf(statement).reduce((line, token) => line + (/\w$/.test(line) && /^\w/.test(token) ? ' ' : '') + token)
}

function trimmed(text: string): string {
  const { statements } = ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true)
  const exported = statements.find(ts.isExportDeclaration)?.exportClause
  if (!exported || !ts.isNamedExports(exported)) throw new Error('The declarations have no list of exports')
  const names = exported.elements.map(({ name }) => name.text)
  const print = (statement: ts.Statement): string =>
    !ts.isTypeAliasDeclaration(statement) || names.includes(statement.name.text)
      ? statement.getFullText().trimStart()
      : compact(statement)
  return `${statements.map(print).join('\n')}\n`
}

for (const file of ['dist/index.d.ts', 'dist/index.d.cts'])
  writeFiles(ROOT, { [file]: trimmed(withNamespace(read(file))) })
