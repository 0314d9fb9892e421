// Compiles every case against each release's source, from git, and records which ones compiled.
import { execFileSync } from 'node:child_process'
import { type Files, ROOT, writeFiles } from '../../scripts/scratch'
import { EXPORTS } from '../library'
import { printGrid } from './grid'
import { compiling } from './judge'
import { RELEASES, recordOf, TITLE } from './releases'
import { type Case, casesOf } from './table'
import { TABLES } from './tables'

const git = (...args: string[]): string => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' })

/** For each case, whether `release` compiles it. There is no answer if it lacks one of the case's types. */
async function verdictsOf(release: string, cases: Case[]): Promise<(boolean | undefined)[]> {
  const paths = git('ls-tree', '-r', '--name-only', release, 'src').trim().split('\n')
  const library: Files = Object.fromEntries(
    paths.map((path) => [path.replace('src', 'library'), git('show', `${release}:${path}`)]),
  )
  const names = EXPORTS.filter((name) => library['library/index.ts'].split(/\W+/).includes(name))
  const lacked = EXPORTS.filter((name) => !names.includes(name))
  const compiled = await compiling(
    cases.map(({ code }) => code),
    names,
    library,
  )
  return cases.map(({ code }) => (lacked.some((name) => code.includes(`${name}<`)) ? undefined : compiled.has(code)))
}

for (const table of TABLES) {
  const cases = casesOf(table)
  const releases = await Promise.all(RELEASES.map((release) => verdictsOf(release, cases)))
  const marks = cases.map((_, index) => {
    const verdicts = releases.map((release) => release[index])
    return !verdicts.includes(true) ? '.' : verdicts.includes(false) ? '~' : '+'
  })
  writeFiles(ROOT, { [recordOf(table)]: printGrid(table, TITLE, marks) })
}
