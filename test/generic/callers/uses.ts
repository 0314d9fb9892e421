// What the callers of generic code do with a type. Each use gives some lines of code, and their twins.
import type { Case } from '../table'
import type { Subject } from './subjects'

export interface Use {
  name: string
  /** A character for each line, to stand above its column. */
  columns: string
  lines(subject: Subject): Pick<Case, 'given' | 'code' | 'twins'>[]
}

const at = (form: string, sample: string) => form.replace(/\bT\b/g, `(${sample})`)

/** From one sample to another. The first two widen, the next two narrow, and the last two do neither. */
const PAIRS = [
  [1, 0],
  [2, 0],
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 1],
]

/** One `Box` as another. It is right if it holds with the two written out. In `body`, `X` stands for the form. */
function container(name: string, head: 'interface Box<@>' | 'type Box<@> =', body: string): Use {
  const lines = ({ form, declared, samples }: Subject) =>
    PAIRS.map((pair) => {
      const [from, to] = pair.map((index) => samples[index])
      const holding = (type: string) => body.replace('X', type)
      return {
        given: `${from} to ${to}`,
        code: `${head.replace('@', declared)} ${holding(form)}; const f = (x: Box<${from}>): Box<${to}> => x`,
        twins: [`const f = (x: ${holding(at(form, from))}): (${holding(at(form, to))}) => x`],
      }
    })
  return { name, columns: 'wwnnxx', lines }
}

/** An `in` or `out` annotation. It is right if each narrower sample gives a narrower type. */
function annotation(name: 'in' | 'out', body: string): Use {
  const lines = ({ form, declared, samples: [wide, ...narrower] }: Subject) => [
    {
      given: declared,
      code: `interface Box<${name} ${declared}> ${body.replace('X', form)}`,
      twins: narrower.map((narrow) => `const f = (x: ${at(form, narrow)}): (${at(form, wide)}) => x`),
    },
  ]
  return { name: `an ${name} annotation`, columns: name[0], lines }
}

/** A call that infers `T`. It is right if it compiles with `sample` as the type argument. */
function call({ form, declared }: Subject, sample: string, argument: string) {
  const head = `declare function use<${declared}>(x: ${form}): void; declare const x: ${at(form, sample)};`
  return { given: sample, code: `${head} use(${argument})`, twins: [`${head} use<${sample}>(${argument})`] }
}

const callWith = (name: string, argument: string): Use => ({
  name,
  columns: '123',
  lines: (subject) => subject.samples.map((sample) => call(subject, sample, argument)),
})

export const LITERAL: Use = {
  name: 'a call with a literal',
  columns: '1',
  lines: (subject) => [call(subject, subject.samples[0], subject.literal)],
}

export const USES: Use[] = [
  container('a value', 'interface Box<@>', '{ value: X }'),
  container('a value that may be missing', 'interface Box<@>', '{ value?: X | null }'),
  container('a callback', 'interface Box<@>', '{ take: (value: X) => void }'),
  container("a method's parameter", 'interface Box<@>', '{ take(value: X): void }'),
  container("a method's result", 'interface Box<@>', '{ get(): Promise<X> }'),
  container('an alias of a handler', 'type Box<@> =', '(value: X) => void'),
  container('an alias', 'type Box<@> =', 'X'),
  annotation('out', '{ value: X }'),
  annotation('in', '{ take: (value: X) => void }'),
  callWith('a call with a variable', 'x'),
  callWith('a call with a copy', '{ ...x }'),
  LITERAL,
]
