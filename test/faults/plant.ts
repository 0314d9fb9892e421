// Faults to plant in the built declarations, one at a time.
import ts from 'typescript'
import { ALIASES, EXPORTS, LIBRARY } from '../library'

export interface Fault {
  alias: string
  /** The alias and the change, in words. */
  name: string
  /** The declarations with the fault in them. */
  library: string
}

interface Change {
  what: string
  node: ts.TextRange
  replacement: string
}

const brief = (node: ts.Node) => node.getText().replace(/\s+/g, ' ').slice(0, 60)

const infers = (node: ts.Node): boolean => ts.isInferTypeNode(node) || (ts.forEachChild(node, infers) ?? false)

function changesAt(node: ts.Node): Change[] {
  if (ts.isConditionalTypeNode(node)) {
    const test = `${brief(node.checkType)} extends ${brief(node.extendsType)}`
    const always = (outcome: boolean, branch: ts.Node) => ({
      what: `${test} is ${outcome}`,
      node,
      replacement: branch.getText(),
    })
    // Without its test, the true branch would name a variable that nothing infers.
    return [always(false, node.falseType), ...(infers(node.extendsType) ? [] : [always(true, node.trueType)])]
  }
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const without = (member: ts.Node) =>
      node.types
        .filter((other) => other !== member)
        .map((other) => other.getText())
        .join(ts.isUnionTypeNode(node) ? ' | ' : ' & ')
    // The ends of XOR's long list stand for all of it.
    const members = node.types.length > 20 ? [node.types[0], node.types[node.types.length - 1]] : node.types
    return members
      .filter((member) => !infers(member))
      .map((member) => ({ what: `${brief(node)} without ${brief(member)}`, node, replacement: without(member) }))
  }
  if (ts.isMappedTypeNode(node) && node.questionToken && node.type) {
    const modifier = { pos: node.questionToken.pos, end: node.type.pos }
    return [{ what: `${brief(node)} without its modifier`, node: modifier, replacement: ':' }]
  }
  return []
}

function changesIn(node: ts.Node): Change[] {
  return [...changesAt(node), ...node.getChildren().flatMap(changesIn)]
}

/** Each conditional takes one way, each union and intersection loses a member, each modifier and public bound goes. */
function changesOf({ name, type, typeParameters }: ts.TypeAliasDeclaration): Change[] {
  const bounded = EXPORTS.includes(name.text) ? [...(typeParameters ?? [])] : []
  const changes = [
    ...changesIn(type),
    ...bounded.flatMap(({ name, constraint }) =>
      constraint ? [{ what: `${name.text} is unbounded`, node: constraint, replacement: 'unknown' }] : [],
    ),
  ]
  return changes.length > 0 ? changes : [{ what: 'is never', node: type, replacement: 'never' }]
}

export const FAULTS: Fault[] = ALIASES.flatMap((alias) =>
  changesOf(alias).map(({ what, node, replacement }) => ({
    alias: alias.name.text,
    name: `${alias.name.text}: ${what}`,
    library: `${LIBRARY.text.slice(0, node.pos)} ${replacement}${LIBRARY.text.slice(node.end)}`,
  })),
)
