// Throwaway projects outside the checkout, with the built package installed in them.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export type Files = Record<string, string>

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url))

/** The built declarations, in the checkout. */
export const DECLARATIONS = 'dist/index.d.cts'

/** The package, installed in a project with these `declarations`. */
export const installed = (declarations: string = read(DECLARATIONS)): Files => ({
  'node_modules/ts-exclusive/package.json': read('package.json'),
  [`node_modules/ts-exclusive/${DECLARATIONS}`]: declarations,
})

export function read(file: string): string {
  return fs.readFileSync(path.join(ROOT, file), 'utf8')
}

/** The files directly in `folder` whose names match, by name. */
export function readFolder(folder: string, pattern: RegExp): Files {
  const names = fs.readdirSync(path.join(ROOT, folder)).filter((name) => pattern.test(name))
  return Object.fromEntries(names.sort().map((name) => [name, read(path.join(folder, name))]))
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), text)
  }
}

export function makeTempFolder(): string {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ts-exclusive-')))
}

export function removeFolder(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true })
}

/** Lets code under `folder` import the development dependencies. */
export function linkDependencies(folder: string): void {
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction')
}

/** Runs `use` on a project of `files`, which may replace the installed package's own, then removes the project. */
export async function withProject<Result>(
  files: Files,
  use: (project: string) => Result | Promise<Result>,
): Promise<Result> {
  const home = makeTempFolder()
  const project = path.join(home, 'project')
  try {
    linkDependencies(home)
    writeFiles(project, {
      'package.json': '{ "type": "module" }',
      ...installed(),
      ...files,
    })
    const typeFest6 = path.join('node_modules', 'type-fest-6')
    fs.symlinkSync(path.join(ROOT, 'compilers', typeFest6), path.join(project, typeFest6), 'junction')
    return await use(project)
  } finally {
    removeFolder(home)
  }
}
