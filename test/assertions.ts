import fs from 'node:fs'
import path from 'node:path'
import { type Files, ROOT, readFolder } from '../scripts/scratch'

/** The files of `folder`, under their paths in the checkout. */
const inPlace = (folder: string): Files =>
  Object.fromEntries(Object.entries(readFolder(folder, /\.ts$/)).map(([name, text]) => [`${folder}/${name}`, text]))

/** The compile-time assertions that hold on every compiler. */
export const ASSERTIONS: Files = readFolder('test-d', /\.tsx?$/)

/** All but React's props and the 200-way `XOR`, which take as long as the others together. */
export const QUICK: Files = readFolder('test-d', /^(?!xor\.).*\.ts$/)

/** Those of the helpers' tricks, which are not exported, with the source that they import. */
export const TRICKS: Files = {
  ...inPlace('test-d/internal'),
  ...Object.assign(
    {},
    ...fs.readdirSync(path.join(ROOT, 'src/internal')).map((name) => inPlace(`src/internal/${name}`)),
  ),
  'test-d/support.ts': ASSERTIONS['support.ts'],
}

/** These change the global types, so they are a program of their own. */
export const OPEN_OBJECT: Files = readFolder('test-d/settings', /^open-object\./)

/** The few that also hold under other compiler options, such as these. */
export const PORTABLE: Files = readFolder('test-d', /^(portable|loose-settings|support)\./)
export const ES5 = { lib: ['es5'], target: 'es5' }
export const LOOSE = { strict: false }
