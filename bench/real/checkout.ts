// Installs a code base under .real/, and lays its sources out there, as published or with a swap made.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { ROOT, removeFolder, writeFiles } from '../../scripts/scratch'
import type { CodeBase, Swap } from './code-bases'

const BUILD_OUTPUT = /^(node_modules|esm|_(esm|cjs|types))$/
const NO_SOURCE = /^(package|tsconfig.*)\.json$|\.(test|test-d|spec|bench|fuzz|stories)\.tsx?$/

/** The code base's folder. It is installed again only if its list of packages has changed. */
export function install({ name, packages }: CodeBase): string {
  const home = path.join(ROOT, '.real', name.split(' ')[0])
  const stamp = path.join(home, 'installed.txt')
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === packages.join()) return home
  removeFolder(home)
  writeFiles(home, { 'package.json': '{ "private": true, "type": "module" }' })
  const flags = ['--save-exact', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund', '--silent']
  execFileSync('npm', ['install', ...flags, ...packages], { cwd: home, stdio: 'inherit' })
  fs.writeFileSync(stamp, packages.join())
  return home
}

/** Their alias is renamed and ours is added at the end, so that an old error keeps its line. */
function withOurs(text: string, [name, [parameters, ours]]: [string, [string, string]]): string {
  const declaration = `export type ${name}<`
  if (!text.includes(declaration)) throw new Error(`The sources do not declare ${name}`)
  return `${text.replace(declaration, `export type Own${name}<`)}\n${declaration}${parameters}> = import('ts-exclusive').${ours}\n`
}

/** A fresh copy of the sources, in a folder of `home`. */
export function layOut(home: string, { sources }: CodeBase, swap?: Swap): string {
  const project = path.join(home, swap ? 'ours' : 'own')
  removeFolder(project)
  for (const [folder, from] of Object.entries(sources)) {
    const filter = (file: string): boolean => ![BUILD_OUTPUT, NO_SOURCE].some((skip) => skip.test(path.basename(file)))
    fs.cpSync(path.join(home, 'node_modules', from), path.join(project, folder), { recursive: true, filter })
  }
  if (!swap) return project
  const edits = { [swap.file]: (text: string) => Object.entries(swap.types).reduce(withOurs, text), ...swap.edits }
  for (const [file, edit] of Object.entries(edits)) {
    writeFiles(project, { [file]: edit(fs.readFileSync(path.join(project, file), 'utf8')) })
  }
  return project
}
