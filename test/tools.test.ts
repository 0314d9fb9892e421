// The limit in docs/limits.md, and its way round.
import path from 'node:path'
import { compileScript, parse, registerTS } from '@vue/compiler-sfc'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { OPTIONS } from '../scripts/compile'
import { withProject } from '../scripts/scratch'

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
  await expect(compileProps('OneOf<{ path: string; url: string }>')).rejects.toThrow('TSConditionalType')
})

test('it takes one under a prop', async () => {
  expect(await compileProps('{ source: OneOf<{ path: string; url: string }> }')).toMatch(/source: \{.*required: true/)
})
