// The steps of docs/upgrading.md from each version, each with what to write.
import type { DistributedOmit, RequireAtLeastOne, RequireOnlyOne, XOR } from 'ts-exclusive'
import type { Below, Disk, token, Variable, Web } from './support'

// A list of pairs is in force.
type Listed = Below<Variable, [[Variable, RequireOnlyOne<Variable, 'value' | 'file'>]]>
// @ts-expect-error a variable has a value or a file
const bare: Listed = { name: 'KEY' }
const valued: Listed = { name: 'KEY', value: '' }

// The rule of a union brings no other member to a place that has only one.
// @ts-expect-error only a disk stands here
const stranger: Below<Disk, [Disk | Web, Disk | Web]> = { url: '/' }
const declared: Below<Disk | Web, [Disk | Web, Disk | Web]> = { url: '/' }

// A dictionary that cannot hold the key forbids it.
// @ts-expect-error the source may be empty
const unchecked = (source: Below<Disk | Record<string, never>>): string => source.path
const compared = (source: Below<Disk | Record<string, never>>): string => (source.path !== undefined ? source.path : '')

// Below a rule that requires a function, a mix needs a pair.
type Page = { render?: () => void; redirect?: string; from: Disk | Web }
type Rule = RequireOnlyOne<Page, 'render' | 'redirect'>
// @ts-expect-error a path excludes a url
const mixed: Below<Page, Rule> = { render: () => {}, from: { path: '.', url: '/' } }
const allowed: Below<Page, Rule | [Disk, Disk]> = { render: () => {}, from: { path: '.', url: '/' } }

// A catch-all does not narrow by another member's key.
type Counted = Below<Disk | Record<string, number>>
// @ts-expect-error the path may be a count
const byKey = (source: Counted): string => (source.path !== undefined ? source.path : '')
const byType = (source: Counted): string => (typeof source.path === 'string' ? source.path : '')

// An object that requires a symbol key is left as it is, unless it has a pair.
type Marked = { [token]: true; from: Disk | Web }
// @ts-expect-error the union is a plain one
const left = (marked: Below<Marked>) => marked.from.path
const paired = (marked: Below<Marked, [Marked, Marked]>) => marked.from.path

// A generic object type does not overlap a primitive.
// @ts-expect-error null is no object
const cast = <T extends object>() => null as XOR<T, Web>
// @ts-expect-error null is no object
const omitted = <T extends Disk>() => null as DistributedOmit<T, 'path'>
const through = <T extends object>() => null as unknown as XOR<T, Web>
// @ts-expect-error a string is no object
const isEmpty = <T>(value: RequireAtLeastOne<T>) => value === ''
const isBlank = <T>(value: RequireAtLeastOne<T>) => (value as unknown) === ''
