// The language service that editors use, on a file of a project that has the built package installed.
import ts from 'typescript'
import { OPTIONS } from '../../scripts/compile'
import { type Files, withProject } from '../../scripts/scratch'

// Shared, so that the lib is parsed once.
const registry = ts.createDocumentRegistry()

const hasJsx = (source: string) => /<\/\w|\/>/.test(source)
const nameOf = (source: string) => (hasJsx(source) ? 'main.tsx' : 'main.ts')

function editorOn(project: string, source: string) {
  const file = `${project}/${nameOf(source)}`
  const jsx = hasJsx(source) ? 'react-jsx' : undefined
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, jsx, noErrorTruncation: true }, project)
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '0',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getCurrentDirectory: () => project,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  }
  const service = ts.createLanguageService(host, registry)

  /** The position just after the comment that holds `mark`. */
  const at = (mark: string) => {
    const start = source.indexOf(`/*${mark}*/`)
    if (start < 0) throw new Error(`The source has no mark ${mark}`)
    return start + `/*${mark}*/`.length
  }
  /** The mark that stands before a span, or else where the span is. */
  const markOf = ({ fileName, textSpan: { start } }: ts.DocumentSpan) =>
    (fileName === file && source.slice(0, start).match(/\/\*(\w+)\*\/$/)?.[1]) || `${fileName}:${start}`

  return {
    hover(mark: string) {
      const info = service.getQuickInfoAtPosition(file, at(mark), 10_000)
      return {
        type: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' '),
        doc: ts.displayPartsToString(info?.documentation),
        tags: info?.tags?.map(({ name }) => name),
      }
    },
    definitions: (mark: string) => [...new Set(service.getDefinitionAtPosition(file, at(mark))?.map(markOf))],
    renames: (mark: string) => service.findRenameLocations(file, at(mark), false, false, {})?.map(markOf).sort(),
    completions: (mark: string) =>
      service.getCompletionsAtPosition(file, at(mark), {})?.entries.map(({ name }) => name),
    errors: () =>
      service.getSemanticDiagnostics(file).map(({ start = 0, length = 0, messageText }) => ({
        underlined: source.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      })),
  }
}

export type Editor = ReturnType<typeof editorOn>

export function edit<Result>(source: string, use: (editor: Editor) => Result, files: Files = {}): Promise<Result> {
  return withProject({ [nameOf(source)]: source, ...files }, (project) => use(editorOn(project, source)))
}
