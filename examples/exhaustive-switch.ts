// An exhaustive switch: it stops compiling when a variant is not handled.
import type { DiscriminatedUnion } from 'ts-exclusive'

type Shape = DiscriminatedUnion<'kind', { circle: { radius: number }; square: { side: number } }>

const width = (shape: Shape): number => {
  switch (shape.kind) {
    case 'circle':
      return 2 * shape.radius
    case 'square':
      return shape.side
    default:
      return shape satisfies never
  }
}
// @ts-expect-error a square is not handled
const radius = (shape: Shape): number => (shape.kind === 'circle' ? shape.radius : (shape satisfies never))
