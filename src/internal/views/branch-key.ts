// Which keys a view may name.
import type { Stage } from '../generic/stage'
import type { KeysOfUnion } from '../shapes/keys'

/** A key that some branch has. Nobody can know those of a generic `Union`, so there it is any key. */
// Only where no member is plain are the keys of the others on offer. Beside a pattern key, the `keyof` of a union is a
// product of its members' keys, which is too large for wide ones (TS2590).
export type BranchKey<Union> = {
  generic: PropertyKey
  known: KeysOfUnion<Union> extends never ? keyof Union : KeysOfUnion<Union>
}[Stage<Union>]
