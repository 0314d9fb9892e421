// Compiles examples/ with its `@ts-expect-error` lines blanked, and prints the compiler's verdict on each value.
import ts from 'typescript'
import { OPTIONS } from './compile'
import { type Files, readFolder, withProject } from './scratch'

const DIRECTIVE = /^\/\/ @ts-expect-error.*$/gm

/** Prints one example. Returns whether every verdict is the one that the example expects. */
function show(name: string, written: string, file: ts.SourceFile, errors: readonly ts.Diagnostic[]): boolean {
  console.log(`examples/${name}: ${written.slice('// '.length, written.indexOf('\n'))}\n`)
  let asExpected = true
  for (const statement of file.statements) {
    const own = errors.filter(({ start = 0 }) => statement.pos <= start && start < statement.end)
    const rejected = own.length > 0
    const marked = written.slice(statement.pos, statement.end).includes('@ts-expect-error')
    if (rejected !== marked) asExpected = false
    if (ts.isImportDeclaration(statement) && !rejected) continue
    const verdict = rejected ? '✗ rejected' : ts.isVariableStatement(statement) ? '✓ accepted' : ''
    console.log(`  ${verdict.padEnd(10)}  ${statement.getText(file).replaceAll('\n', `\n${' '.repeat(14)}`)}`)
    for (const { code, messageText, start = 0, length = 0 } of own) {
      const message = `TS${code} at ${written.slice(start, start + length)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      console.log(message.replace(/^/gm, ' '.repeat(16)))
    }
  }
  console.log()
  return asExpected
}

const examples: Files = readFolder('examples', /\.tsx?$/)
// Spaces in place of each directive keep the positions the same in both texts.
const blanked: Files = Object.fromEntries(
  Object.entries(examples).map(([name, text]) => [name, text.replace(DIRECTIVE, (line) => ' '.repeat(line.length))]),
)

await withProject(blanked, (project) => {
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, jsx: 'react-jsx' }, project)
  const program = ts.createProgram(
    Object.keys(examples).map((name) => `${project}/${name}`),
    options,
  )
  console.log(`TypeScript ${ts.version}\n`)
  for (const [name, written] of Object.entries(examples)) {
    const file = program.getSourceFile(`${project}/${name}`)
    if (!file) throw new Error(`The compiler did not load examples/${name}`)
    if (!show(name, written, file, ts.getPreEmitDiagnostics(program, file))) {
      console.error(`A verdict in examples/${name} is not the one that it expects.`)
      process.exitCode = 1
    }
  }
})
