// Whether the sentences that `Explained` prints for a value are true.
import { type Declaration, type Key, printDeclaration, type Value } from './declaration'
import { type Fields, isAccepted, type Mode } from './definition'
import { literalsAt, valuesFor } from './generate'
import { PADDING } from './members'

const isFields = (value: Value): value is Fields => typeof value !== 'string'
const isSet = (fields: Fields, key: Key) => !PADDING.includes(fields[key] ?? 'undefined')
const keysIn = (words: string) => Array.from(words.matchAll(/(?<!this )'(\w+)'/g), ([, key]) => key)

/** What is said of two keys holds in every value that is accepted. */
function pairsHold(message: string, accepted: Fields[]) {
  return Array.from(message.matchAll(/"'(\w+)' (cannot be used with|needs) ([^"]*)"/g)).every(([, key, verb, list]) =>
    keysIn(list).every((other) =>
      accepted
        .filter((fields) => isSet(fields, key))
        .every((fields) => (verb === 'needs' ? fields[other] !== undefined : !isSet(fields, other))),
    ),
  )
}

/** The options of each "one of … is needed", as the keys to add. One with a key that has no name is left out. */
function optionsIn(message: string): Key[][] {
  return Array.from(message.matchAll(/"one of (?:these is needed: ([^"]*)|([^"]*) is needed)"/g))
    .flatMap(([, groups, singles]) => groups?.split(', or ') ?? singles.split(/, | or /))
    .filter((option) => !/symbol|others/.test(option))
    .map(keysIn)
}

export function truthOf(declaration: Declaration, mode: Mode): (given: Value, message: string) => boolean {
  const takes = (value: Value) => isAccepted(declaration, value, mode === 'exact')
  const accepted = valuesFor(declaration).filter(takes).filter(isFields)
  const required = Object.keys(accepted[0] ?? {}).filter((key) => accepted.every((fields) => key in fields))

  /** Whether `fields` are accepted with some value at each of `keys`. */
  const canComplete = (fields: Fields, [key, ...rest]: Key[]): boolean =>
    key === undefined
      ? takes(fields)
      : literalsAt(declaration, key).some((literal) => canComplete({ ...fields, [key]: literal }, rest))

  /** Adding one option is enough, apart from the keys that are always required, and from padding that does not fit. */
  const adviceHolds = (given: Fields, option: Key[]) => {
    const set = Object.keys(given).filter((key) => isSet(given, key))
    const padded = Object.keys(given).filter((key) => !set.includes(key))
    const kept = Object.fromEntries(set.map((key) => [key, given[key]]))
    const added = [...new Set([...option, ...required.filter((key) => !set.includes(key))])]
    const choices = padded.reduce<Fields[]>(
      (all, key) => all.flatMap((one) => [one, { ...one, [key]: given[key] }]),
      [kept],
    )
    return choices.some((fields) => canComplete(fields, added))
  }

  // Without `strictNullChecks` the compiler cannot tell that a key of type `null` is one that cannot be set.
  const isAdviceOpen = mode === 'loose' && /: null[; ]/.test(printDeclaration(declaration))

  return (given, message) =>
    pairsHold(message, accepted) &&
    (isAdviceOpen || !isFields(given) || optionsIn(message).every((option) => adviceHolds(given, option)))
}
