// What docs/tools.md says of JSON Schema generators and of Vue.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { compileScript, parse, registerTS } from '@vue/compiler-sfc'
import { Ajv } from 'ajv'
import { createGenerator } from 'ts-json-schema-generator'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { OPTIONS } from '../scripts/compile'
import { ROOT, withProject } from '../scripts/scratch'
import { blocksOf, PAGES } from './docs/blocks'

registerTS(() => ts)

function compileProps(props: string) {
  return withProject({ 'tsconfig.json': JSON.stringify({ compilerOptions: OPTIONS }) }, (project) => {
    const source = `<script setup lang="ts">
import type { OneOf } from 'ts-exclusive'
defineProps<${props}>()
</script>`
    const { descriptor } = parse(source, { filename: path.join(project, 'Component.vue') })
    return compileScript(descriptor, { id: 'component' }).content
  })
}

test("limit: Vue's defineProps cannot evaluate an exclusive type", async () => {
  await expect(compileProps('OneOf<{ path: string; url: string }>')).rejects.toThrow('Failed to resolve')
})

test('it takes one under a prop', async () => {
  expect(await compileProps('{ source: OneOf<{ path: string; url: string }> }')).toMatch(/source: \{.*required: true/)
})

const PAGE = PAGES['docs/tools.md']

test("the manual's route declares both props", async () => {
  const content = await compileProps(PAGE.match(/^defineProps<(.*)>\(\)$/m)?.[1] ?? '')
  expect(content).toMatch(/path: \{ type: String, required: false \},\s*url: \{ type: String, required: false \}/)
})

const [{ code: SOURCE }, { code: PADDED }, { code: ANNOTATED }] = blocksOf('tools', PAGE)
const [COMMAND, ...FLAGS] = PAGE.match(/^npx (.*)/m)?.[1].split(' ') ?? []

/** Runs the recipe's command, and gives Ajv's verdicts on one key, both, neither, and an unknown key. */
function validate(flags: string[], source = SOURCE) {
  return withProject({ 'source.ts': source }, async (project) => {
    await promisify(execFile)(path.join(ROOT, 'node_modules', '.bin', COMMAND), flags, { cwd: project })
    const isValid = new Ajv().compile(JSON.parse(fs.readFileSync(path.join(project, 'source.json'), 'utf8')))
    return [{ path: '.' }, { path: '.', url: '/' }, {}, { path: '.', more: 1 }].map((value) => isValid(value))
  })
}

test.concurrent('the JSON Schema of the recipe rejects the mix', async () => {
  expect(await validate(FLAGS)).toEqual([true, false, false, false])
})

const OPEN = FLAGS.filter((flag) => flag !== '--noExtraProps')

test.concurrent('limit: without noExtraProps, the schema takes the mix', async () => {
  expect(await validate(OPEN)).toEqual([true, true, false, true])
})

test.concurrent('with null as Unset, or an annotation, it rejects the mix and allows unknown keys', async () => {
  expect(await validate(OPEN, PADDED)).toEqual([true, false, false, true])
  expect(await validate([...OPEN, '--validationKeywords', 'not'], ANNOTATED)).toEqual([true, false, false, true])
})

test('limit: ts-json-schema-generator throws, where a schema without the rule would be worse', () =>
  withProject({ 'source.ts': SOURCE }, (project) => {
    const generator = createGenerator({ path: path.join(project, 'source.ts'), skipTypeCheck: true })
    expect(() => generator.createSchema('Source')).toThrow('Could not translate intersection to union')
  }))
