// What the callers of generic code meet, with known types in place: containers of our types, and calls.
import type { Case, Table } from '../table'
import { BREAKS, HOLES } from './exceptions'
import { SUBJECTS, type Subject } from './subjects'
import { USES, type Use } from './uses'

const casesOf = (use: Use, subject: Subject): Case[] =>
  use.lines(subject).map((line, index) => ({
    ...line,
    use: use.name,
    form: subject.form,
    codeWith: (form) => use.lines({ ...subject, form })[index].code,
  }))

/** A row for each form, a block for each use, and a column for each choice of samples. */
export const CALLERS: Table = {
  name: 'callers',
  key: [
    ...USES.map(({ name }, index) => `block ${index + 1}: ${name}`),
    'w: to a wider type argument, n: to a narrower one, x: to another; 1 to 3: with that sample',
  ],
  columns: USES.map(({ columns }) => columns).join(' '),
  rows: SUBJECTS.map((subject) => ({ name: subject.form, blocks: USES.map((use) => casesOf(use, subject)) })),
  breaks: BREAKS,
  holes: HOLES,
}
