// Compiles every case against each release's source, from git, and records which ones compiled.
import { execFileSync } from 'node:child_process'
import { type Files, ROOT, writeFiles } from '../../scripts/scratch'
import { EXPORTS } from '../library'
import { printGrid } from './grid'
import { CASES, compiling, genericOf } from './judge'
import { RECORD, RELEASES, TITLE } from './releases'

const git = (...args: string[]): string => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' })

function compiledBy(release: string): Promise<Set<string>> {
  const paths = git('ls-tree', '-r', '--name-only', release, 'src').trim().split('\n')
  const library: Files = Object.fromEntries(
    paths.map((path) => [path.replace('src', 'library'), git('show', `${release}:${path}`)]),
  )
  const names = EXPORTS.filter((name) => library['library/index.ts'].split(/\W+/).includes(name))
  return compiling(CASES.map(genericOf), names, library)
}

const compiled = await Promise.all(RELEASES.map(compiledBy))
const marks = CASES.map((one) => (compiled.some((lines) => lines.has(genericOf(one))) ? '+' : '.'))
writeFiles(ROOT, { [RECORD]: printGrid(TITLE, marks) })
