// How long the model tests run, and on what.
import { NEWEST } from '../../scripts/compile'

export const SEED = Number(process.env.MODEL_SEED ?? 1)
/** For every compiler, mode and kind of claim. */
export const BATCHES = Number(process.env.MODEL_BATCHES ?? 1)
export const COMPILERS = process.env.MODEL_COMPILERS?.split(',') ?? [NEWEST]
