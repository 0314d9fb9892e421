import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { ROOT, readFolder } from '../scripts/scratch'

test("the demo gives each example both verdicts, with the compiler's message for a rejection", () => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'scripts/demo.ts'], { cwd: ROOT, encoding: 'utf8' })
  const sections = output.split(/^examples\//m).slice(1)
  expect(sections.map((section) => section.split(':')[0])).toEqual(Object.keys(readFolder('examples', /\.tsx?$/)))
  expect(output).toMatch(/mixedPlain.*\n.*not assignable[\s\S]*mixedExplained.*\n.*'token' cannot be used with 'guest'/)
  expect(output).toMatch(/const nested.*\n.*at user: .*'user' needs 'password'/)
  for (const section of sections) {
    expect(section).toMatch(/✓ accepted {2}const /)
    expect(section).toMatch(/✗ rejected {2}const .*\n +TS\d+ at .+: Type /)
  }
})
