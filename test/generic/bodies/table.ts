// The bodies of generic functions. One is right if it compiles with each sample type in the place of `T`.
import type { Case, Table } from '../table'
import { BREAKS, HOLES } from './exceptions'
import { CONSTRAINTS, type Constraint, FORMS, formsUnder } from './subjects'
import { USES, type Use } from './uses'

const nameOf = ({ declared, argument }: Constraint) => `${declared}: ${argument}`

export function caseOf(use: Use, constraint: Constraint, form: string): Case {
  const { name, code, instance = code, inferred } = use
  const withForm = (text: string) =>
    text.replace(/\bX<([^<>]*)>/g, (_, given) => form.replace(/\bA\b/g, constraint.argument.replace('T', given)))
  const plain = withForm(instance).replaceAll('<@>', '')
  return {
    use: name,
    form,
    given: nameOf(constraint),
    code: withForm(code).replaceAll('@', `${constraint.declared},`),
    twins: (inferred ? [inferred] : constraint.samples).map((sample) => `type T = ${sample}; ${plain}`),
    codeWith: (other) => caseOf(use, constraint, other).code,
  }
}

/** The uses, in blocks of ten. */
const BLOCKS = Array.from({ length: Math.ceil(USES.length / 10) }, (_, block) =>
  USES.slice(10 * block, 10 * block + 10),
)

/** A row for each form under each constraint, and a column for each use. */
export const BODIES: Table = {
  name: 'bodies',
  key: BLOCKS.flatMap((uses, block) => uses.map(({ name }, column) => `block ${block + 1}, column ${column}: ${name}`)),
  columns: BLOCKS.map((uses) => uses.map((_, column) => column).join('')).join(' '),
  rows: FORMS.flatMap((form) =>
    CONSTRAINTS.filter((constraint) => formsUnder(constraint).includes(form)).map((constraint) => ({
      name: `${form.replace(/\bA\b/g, constraint.argument)}, where ${constraint.declared}`,
      blocks: BLOCKS.map((uses) => uses.map((use) => caseOf(use, constraint, form))),
    })),
  ),
  breaks: BREAKS,
  holes: HOLES,
}
