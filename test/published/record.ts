// Records what a dependent emits today, as test/published/NAME.txt. A recorded line is never changed.
import fs from 'node:fs'
import path from 'node:path'
import { NEWEST } from '../../scripts/compile'
import { ROOT } from '../../scripts/scratch'
import { DEPENDENT, emit, USER } from '../stalls/dependent'

const [name] = process.argv.slice(2)
if (!name) throw new Error('Give the recording a name, such as the version that will be released')
const { errors, emitted } = await emit(DEPENDENT, NEWEST)
if (errors.length > 0) throw new Error(errors[0].message)
const oneLineEach = emitted.replace(/\n(?!export |import )\s*(?=.)/g, ' ')
fs.writeFileSync(path.join(ROOT, 'test', 'published', `${name}.txt`), `${oneLineEach}// user.ts\n${USER}\n`, {
  flag: 'wx',
})
