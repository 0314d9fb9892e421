// Whether the sentences that `Explained` prints for a value are true.
import { type Declaration, type Key, printDeclaration, type Value } from './declaration'
import { type Fields, isAccepted, type Mode } from './definition'
import { literalsAt, valuesFor, variationsOf } from './generate'
import { PADDING } from './members'

export const isFields = (value: Value): value is Fields => typeof value !== 'string'
const isSet = (fields: Fields, key: Key) => !PADDING.includes(fields[key] ?? 'undefined')
const keysIn = (words: string) => Array.from(words.matchAll(/'(\w+)'/g), ([, key]) => key)

/** What is said of two keys holds in every value that is accepted. "This" key is one that holds what it was given. */
function pairsHold(message: string, given: Fields, accepted: Fields[], isRow: boolean) {
  const mentions = (words: string) =>
    Array.from(words.matchAll(/(this )?'(\w+)'/g), ([, isThis, key]) => ({
      key,
      isIn: (fields: Fields) =>
        isThis ? fields[key] === given[key] : isRow ? fields[key] !== 'null' : isSet(fields, key),
    }))
  const sentences = Array.from(message.matchAll(/"((?:this )?'\w+') (cannot be used with|needs) ([^"]*)"/g))
  return sentences.every(([, subject, verb, list]) =>
    accepted
      .filter(mentions(subject)[0].isIn)
      .every((fields) =>
        mentions(list).every(({ key, isIn }) =>
          verb !== 'needs' ? !isIn(fields) : isRow ? isIn(fields) : key in fields,
        ),
      ),
  )
}

/** The options of each "… is needed", as the keys to add. One with a key that has no name is left out. */
function optionsIn(message: string): Key[][] {
  return Array.from(
    message.matchAll(/"(?:one of these is needed: ([^"]*)|one of ([^"]*) is needed|([^"]*) is needed)"/g),
  )
    .flatMap(([, groups, singles, only]) => groups?.split(', or ') ?? singles?.split(/, | or /) ?? only)
    .filter((option) => !/symbol|others/.test(option))
    .map(keysIn)
}

export function truthOf(declaration: Declaration, mode: Mode): (given: Value, message: string) => boolean {
  const takes = (value: Value) => isAccepted(declaration, value, mode === 'exact')
  const isRow = declaration.form === 'row'
  const sampled = valuesFor(declaration).filter(isFields)
  const accepted = [...sampled, ...variationsOf(declaration, sampled)].filter(takes)
  const always = Object.keys(accepted[0] ?? {}).filter((key) => accepted.every((fields) => key in fields))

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
    // A row's `null` is no missing key.
    const required = always.filter((key) => !set.includes(key) && !(isRow && given[key] === 'null'))
    const added = [...new Set([...option, ...required])]
    const choices = padded.reduce<Fields[]>(
      (all, key) => all.flatMap((one) => [one, { ...one, [key]: given[key] }]),
      [kept],
    )
    return choices.some((fields) => canComplete(fields, added))
  }

  // Without `strictNullChecks` the compiler cannot tell that a key of type `null` is one that cannot be set.
  const isAdviceOpen = mode === 'loose' && /: null[; ]/.test(printDeclaration(declaration))

  /** The compiler may infer a `false` as `boolean`, and where `false` pads, a sentence is then about the `true`. */
  const widened = (given: Fields): Fields =>
    Object.fromEntries(Object.entries(given).map(([key, one]) => [key, one === 'false' ? 'true' : one]))
  const readings = (given: Fields) =>
    /false>|\?: false/.test(printDeclaration(declaration)) ? [given, widened(given)] : [given]

  return (given, message) =>
    !isFields(given) ||
    (readings(given).some((reading) => pairsHold(message, reading, accepted, isRow)) &&
      (isAdviceOpen || optionsIn(message).every((option) => adviceHolds(given, option))))
}
