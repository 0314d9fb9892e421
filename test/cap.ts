import type { Settings } from '../scripts/compile'

/** For a run that a cliff would stall. The compiler is killed long before it fills the machine. */
export const CAP: Settings['cap'] = { seconds: 60, megabytes: 2048 }
