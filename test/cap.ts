import type { Settings } from '../scripts/compile'

/** For a run that a cliff would stall. The compiler is killed long before it fills the machine. */
// Cost is guarded by counts. The time only ends a hang, so it leaves a slow and busy machine plenty of room.
export const CAP: Settings['cap'] = { seconds: 120, megabytes: 2048 }
