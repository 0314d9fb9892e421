// A table of cases. Each is one line of generic code, with the lines that say whether it is right.

/** The types that every case may name. */
export const PRELUDE = `import type { ComponentType } from 'react'
type Page = { id: number; a?: string; b?: number }
type Full = { id: number; a: string; b: number }
type Row = { id: number; a: string; b: number; c: 1 }
type Failure = { error: string }`

export interface Case {
  /** What the code does. */
  use: string
  /** The type that it does it with. */
  form: string
  /** The constraint or the type arguments. */
  given: string
  code: string
  /** The same with nothing generic left in it. The code is right if all of these compile. */
  twins: string[]
  /** The same code, with another type in the place of `form`. */
  codeWith(form: string): string
}

/** A kind of verdict that falls short, with its reason. */
export interface Exception {
  reason: string
  use: RegExp
  form: RegExp
  given?: RegExp
  /** A type of the language's own that lets the same code compile. The test checks that it does. */
  builtIn?: string
}

export interface Table {
  /** Its folder. */
  name: string
  /** What the columns stand for. */
  key: string[]
  /** A line to stand above the columns. */
  columns: string
  rows: { name: string; blocks: Case[][] }[]
  /** Right and compiled by a release, and yet it is rejected. */
  breaks: Exception[]
  /** Wrong, and yet it compiles. */
  holes: Exception[]
}

export const casesOf = ({ rows }: Table): Case[] => rows.flatMap(({ blocks }) => blocks.flat())

export const covers = ({ use, form, given }: Exception, one: Case): boolean =>
  use.test(one.use) && form.test(one.form) && (given?.test(one.given) ?? true)
