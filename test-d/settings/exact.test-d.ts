// Limits under `exactOptionalPropertyTypes`.
import type { RequireAllOrNone, RequireAtLeastOne, RequireOneOrNone } from 'ts-exclusive'

// Rules joined with `&` can accept an explicit `undefined`.
type Rules<T extends { a?: unknown; b?: unknown; c?: unknown }> = RequireAllOrNone<T, 'a' | 'b'> &
  RequireOneOrNone<T, 'c'>
const through: Rules<{ a: 1 | undefined; b?: 1; c?: 1 }> = { a: undefined }
// @ts-expect-error no side admits undefined
const caught: Rules<{ a: 1; b?: 1; c?: 1 }> = { a: undefined }

// A variable whose keys are all optional passes as an at-least-one.
type Query = { id?: number; mail?: string }
declare const unchecked: Query
const variable: RequireAtLeastOne<Query> = unchecked
// @ts-expect-error neither key is set
const literal: RequireAtLeastOne<Query> = {}
