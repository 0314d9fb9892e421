// Under `exactOptionalPropertyTypes`, up to TypeScript 6.0, a wider choice passes as a narrower one.
import type { OneOf } from 'ts-exclusive'

declare const wide: OneOf<{ a: 1; b: 1; c: 1 }>, padded: OneOf<{ a: 1; b: 1; c: 1 }, undefined>
const through: OneOf<{ a: 1; b: 1 }> = wide
// @ts-expect-error it may hold only c
const caught: OneOf<{ a: 1; b: 1 }, undefined> = padded
