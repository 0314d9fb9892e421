import type { Exclusive } from './exclusive'
import type { PlainMembers } from './plain'

/** What `Key` holds in the members of `Union` that have it. */
export type ValueAt<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never

type Outline<Shape> = { [Key in keyof Shape]: unknown }

/** The plain members of `Union`, each with every key, for a mapped type to take modifiers and doc comments from. */
// On a union, a property is optional or readonly if it is so in any member. The property types are left out, since
// merging them would read them at once, which makes a recursive type circular.
export type Outlines<Union> = Exclusive<Outline<PlainMembers<Union>>>
