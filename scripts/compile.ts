// Runs one of the supported compilers and reads what it prints.
import { spawn } from 'node:child_process'
import path from 'node:path'
import compilers from '../compilers/package.json'
import { type Files, ROOT, withProject, writeFiles } from './scratch'

/** From oldest to newest, as `5.0`. */
export const COMPILERS: string[] = Object.keys(compilers.dependencies).flatMap(
  (name) => name.match(/(?<=^typescript-).*/) ?? [],
)
export const OLDEST: string = COMPILERS[0]
export const NEWEST: string = COMPILERS[COMPILERS.length - 1]

/** Every compiler, with and without `exactOptionalPropertyTypes`. */
export const MATRIX: { compiler: string; exact: boolean }[] = COMPILERS.flatMap((compiler) =>
  [false, true].map((exact) => ({ compiler, exact })),
)

export const OPTIONS: Record<string, unknown> = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
}

export interface Settings {
  compiler: string
  exact?: boolean
  /** Compiler options, over `OPTIONS`. */
  options?: Record<string, unknown>
  /** A `tsc` script to run in place of the compiler's own. */
  script?: string
  /** Past either, the compiler is stopped. */
  cap?: { seconds: number; megabytes: number }
}

export interface Diagnostic {
  /** Empty for an error in no file. */
  file: string
  line: number
  code: number
  message: string
}

export interface Report {
  errors: Diagnostic[]
  instantiations: number
  checkSeconds: number
  totalSeconds: number
  megabytes: number
}

/** The compiler crashed or was stopped, so that an empty list of errors would mean nothing. */
export class Unfinished extends Error {
  constructor(
    readonly timedOut: boolean,
    output: string,
  ) {
    super(`The compiler ${timedOut ? 'ran out of time' : 'did not finish'}:\n${output.slice(0, 2000)}`)
  }
}

function parseErrors(output: string): Diagnostic[] {
  const found = output.matchAll(/^(?:(\S.*?)\((\d+),\d+\): )?error TS(\d+): (.*(?:\n {2}.*)*)/gm)
  return Array.from(found, ([, file = '', line = 0, code, message]) => ({ file, line: +line, code: +code, message }))
}

export const folderOf = (compiler: string): string =>
  path.join(ROOT, 'compilers', 'node_modules', `typescript-${compiler}`)

function runCompiler(
  project: string,
  { compiler, cap, script }: Settings,
): Promise<{ output: string; timedOut: boolean }> {
  const heap = cap ? [`--max-old-space-size=${cap.megabytes}`] : []
  const tsc = script ?? path.join(folderOf(compiler), 'bin', 'tsc')
  // With more threads, 7.x repeats work and its counts vary.
  const threads = Number.parseInt(compiler, 10) >= 7 ? ['--singleThreaded'] : []
  const flags = ['--project', '.', '--pretty', 'false', '--extendedDiagnostics', ...threads]
  // A capped run gets a process group of its own, since 7.x works in a child process that must be stopped too.
  const child = spawn(process.execPath, [...heap, tsc, ...flags], { cwd: project, detached: cap !== undefined })
  const chunks: Buffer[] = []
  let timedOut = false
  const stop = (): void => {
    timedOut = true
    if (child.pid) process.kill(-child.pid, 'SIGKILL')
  }
  const timer = cap && setTimeout(stop, cap.seconds * 1000)
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => chunks.push(chunk))
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', () => {
      clearTimeout(timer)
      resolve({ output: Buffer.concat(chunks).toString().replaceAll('\r\n', '\n'), timedOut })
    })
  })
}

/** Compiles everything in the folder `project`. */
export async function compileFolder(project: string, settings: Settings): Promise<Report> {
  const compilerOptions = { ...OPTIONS, exactOptionalPropertyTypes: settings.exact ?? false, ...settings.options }
  writeFiles(project, { 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  const { output, timedOut } = await runCompiler(project, settings)
  const figure = (label: string): number => {
    const match = output.match(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm'))
    if (!match) throw new Unfinished(timedOut, output)
    return Number(match[1])
  }
  return {
    errors: parseErrors(output),
    instantiations: figure('Instantiations'),
    checkSeconds: figure('Check time'),
    totalSeconds: figure('Total time'),
    megabytes: figure('Memory used') / 1024,
  }
}

/** Compiles `files` against the built package. */
export function compile(files: Files, settings: Settings): Promise<Report> {
  // The `jsx` option loads React's types into every program, so it is set only where it is needed.
  const jsx = Object.keys(files).some((name) => name.endsWith('.tsx')) ? 'react-jsx' : undefined
  return withProject(files, (project) => compileFolder(project, { ...settings, options: { jsx, ...settings.options } }))
}
