// A step after tsup. It gives `XOR` a second directive against TS2637, on the line above its name.
//
// The first stands above its parameters. tsdown joins that one and the parameters to the line of the name, where it covers
// nothing. The second cannot be in the source: tsup keeps only doc comments, and one there would show in the hover.
//
// tsdown 0.21 needs this, and 0.23 does not. Once dependents no longer bundle with the older one, this step can go.
import { DECLARATIONS, ROOT, read, writeFiles } from './scratch'

const XOR = /^type XOR</m

const declarations = read(DECLARATIONS)
if (!XOR.test(declarations)) throw new Error(`${DECLARATIONS} does not declare XOR`)
writeFiles(ROOT, { [DECLARATIONS]: declarations.replace(XOR, '// @ts-ignore\n$&') })
