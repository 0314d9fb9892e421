// Which keys a view may name.
import type { Stage } from '../generic/stage'
import type { KeysOfUnion } from '../shapes/keys'

/** A key that some branch has. Nobody can know those of a generic `Union`, so there it is any key. */
export type BranchKey<Union> = keyof Union | { known: KeysOfUnion<Union>; generic: PropertyKey }[Stage<Union>]
