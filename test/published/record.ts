// Records what a dependent emits today, as test/published/NAME.txt. A recorded line is never changed, and stands once.
import fs from 'node:fs'
import path from 'node:path'
import { NEWEST } from '../../scripts/compile'
import { ROOT, readFolder } from '../../scripts/scratch'
import { DEPENDENT, emit, USER } from '../stalls/dependent'

const [name] = process.argv.slice(2)
if (!name) throw new Error('Give the recording a name, such as the version that will be released')
const { errors, emitted } = await emit(DEPENDENT, NEWEST)
if (errors.length > 0) throw new Error(errors[0].message)

const declared = (line: string): string | undefined => line.match(/^export declare const (\w+)/)?.[1]
const checked = (line: string): string | undefined => line.match(/typeof library\.(\w+)/)?.[1]

const recorded = new Set(Object.values(readFolder('test/published', /\.txt$/)).flatMap((text) => text.split('\n')))
const lines = emitted.replace(/\n(?!export |import )\s*(?=.)/g, ' ').split('\n')
const library = lines.filter((line) => !declared(line) || !recorded.has(line))
const fresh = library.flatMap((line) => declared(line) ?? [])
const user = USER.split('\n').filter((line) => !checked(line) || fresh.some((one) => one === checked(line)))

if (fresh.length > 0) {
  const text = `${library.join('\n')}// user.ts\n${user.join('\n')}\n`
  fs.writeFileSync(path.join(ROOT, 'test', 'published', `${name}.txt`), text, { flag: 'wx' })
}
console.log(`${fresh.length} declarations are new`)
