import { type Files, readFolder } from '../scripts/scratch'

/** The compile-time assertions that hold on every compiler. */
export const ASSERTIONS: Files = readFolder('test-d', /\.tsx?$/)
