// The bodies of generic functions. One is right if it compiles with each sample type in the place of `T`.
import { type Case, letter, type Table } from '../table'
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

/** A row for each use, a block for each constraint, and a column for each form. */
export const BODIES: Table = {
  name: 'bodies',
  key: [
    ...CONSTRAINTS.map(({ declared, argument }, index) => `block ${index + 1}: <${declared}>, A is ${argument}`),
    ...FORMS.map((form, index) => `${letter(index)}: ${form}`),
  ],
  columns: CONSTRAINTS.map((one) =>
    formsUnder(one)
      .map((_, index) => letter(index))
      .join(''),
  ).join(' '),
  rows: USES.map((use) => ({
    name: use.name,
    blocks: CONSTRAINTS.map((constraint) => formsUnder(constraint).map((form) => caseOf(use, constraint, form))),
  })),
  breaks: BREAKS,
  holes: HOLES,
}
