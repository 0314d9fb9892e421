// A step after tsup. It lets a dependent's declarations name the helpers that are tagged `@nameable`.
//
// The compiler prints the whole body of a helper that it cannot name. In a namespace that shares its name with an
// export, a helper resolves wherever that export does, and adds nothing to what an editor offers from the package.
import ts from 'typescript'
import { DECLARATIONS, ROOT, read, writeFiles } from './scratch'

const NAMESPACE = 'Exclusive'

const parse = (text: string): ts.SourceFile => ts.createSourceFile('index.d.ts', text, ts.ScriptTarget.Latest, true)

const nameableIn = ({ statements }: ts.SourceFile): ts.TypeAliasDeclaration[] =>
  statements
    .filter(ts.isTypeAliasDeclaration)
    .filter((alias) => ts.getJSDocTags(alias).some(({ tagName }) => tagName.text === 'nameable'))

/** `file`'s text with each of `nodes`, given in order, rewritten. A node's text starts at its doc comment. */
function rewritten(file: ts.SourceFile, nodes: ts.Node[], rewrite: (text: string) => string): string {
  return nodes.reduceRight((text, node) => {
    const start = node.getStart(file, true)
    return text.slice(0, start) + rewrite(text.slice(start, node.end)) + text.slice(node.end)
  }, file.text)
}

/** Every nameable helper takes arguments, which tells it from a type parameter of the same name. */
function referencesTo(names: string[], node: ts.Node): ts.Node[] {
  const isUse = ts.isTypeReferenceNode(node) && node.typeArguments && names.includes(node.typeName.getText())
  const own = isUse ? [node.typeName] : []
  return [...own, ...node.getChildren().flatMap((child) => referencesTo(names, child))]
}

/** The bundled `declarations`, with each tagged helper moved into the namespace where it stands. */
function withNamespace(declarations: string): string {
  const bundle = parse(declarations)
  const names = nameableIn(bundle).map(({ name }) => name.text)
  const qualified = parse(rewritten(bundle, referencesTo(names, bundle), (name) => `${NAMESPACE}.${name}`))
  const wrap = (alias: string): string => `declare namespace ${NAMESPACE} {\n${alias.replace(/^(?=.)/gm, '  ')}\n}`
  return rewritten(qualified, nameableIn(qualified), wrap)
}

writeFiles(ROOT, { [DECLARATIONS]: withNamespace(read(DECLARATIONS)) })
