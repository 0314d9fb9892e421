// Workloads on React's props, which are wide and mostly shared.
import { type Contender, forbid, OURS, repeated, type Workload } from './contender'
import { OF_SHAPES } from './ways'

/** A link's props and a button's. */
export const linkAndButton = (t: number): string[] => [
  `import('react').AnchorHTMLAttributes<HTMLAnchorElement> & { href: string; link${t}?: true }`,
  `import('react').ButtonHTMLAttributes<HTMLButtonElement> & { button${t}?: true }`,
]

export function reactProps(): Workload {
  const linkOnly = ['download', 'href', 'hrefLang', 'media', 'ping', 'target', 'referrerPolicy']
  const buttonOnly = [
    'disabled',
    'form',
    'formAction',
    'formEncType',
    'formMethod',
    'formNoValidate',
    'formTarget',
    'name',
    'value',
  ]
  const byHand = (t: number): string => {
    const [link, button] = linkAndButton(t)
    return `(${link} & { ${forbid([...buttonOnly, `button${t}`])} }) | (${button} & { ${forbid([...linkOnly, `link${t}`])} })`
  }
  return repeated(
    'React props',
    30,
    [
      ...OF_SHAPES.map((contender) => ({ ...contender, type: (t: number) => contender.type(linkAndButton(t)) })),
      { names: [], type: byHand },
    ],
    (t) => `const link${t}: T${t} = { href: '/', target: '_blank' }, button${t}: T${t} = { disabled: true }
// @ts-expect-error
const both${t}: T${t} = { href: '/', disabled: true }
const read${t} = (v: T${t}): string => (v.href !== undefined ? v.href : '')`,
  )
}

const ELEMENT_PROPS = "import('react').JSX.IntrinsicElements[keyof import('react').JSX.IntrinsicElements]"

/** One view of the props of every HTML and SVG element, as a polymorphic component takes it. */
export function elementView(view: 'Omit' | 'Pick'): Workload {
  const name = `Distributed${view}`
  const given = (t: number): string => `${ELEMENT_PROPS} & { own${t}?: 1 }`
  const keys = (t: number): string => `'own${t}' | ${view === 'Omit' ? "'title'" : "'id'"}`
  const named = (from: string): Contender<number> => ({
    from,
    names: [name],
    type: (t) => `${name}<${given(t)}, ${keys(t)}>`,
  })
  return repeated(
    `${view.toLowerCase()} on element props`,
    3,
    [named(OURS), named('type-fest')],
    (t) => `const props${t}: T${t} = { id: '' }
// @ts-expect-error
const wrong${t}: T${t} = { id: '', title: '' }
const read${t} = (v: T${t}): string | undefined => v.id`,
  )
}
