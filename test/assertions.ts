import { type Files, readFolder } from '../scripts/scratch'

/** The compile-time assertions that hold on every compiler. */
export const ASSERTIONS: Files = readFolder('test-d', /\.tsx?$/)

/** The few that also hold under other compiler options, such as these. */
export const PORTABLE: Files = readFolder('test-d', /^(portable|loose-settings|support)\./)
export const ES5 = { lib: ['es5'], target: 'es5' }
export const LOOSE = { strict: false }
