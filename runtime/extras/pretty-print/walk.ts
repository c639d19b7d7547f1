// Tangled from content/book/extras/pretty-print/index.mdx (db8a0cbc)
/** A loop that may have to run another loop to its end between two of its steps. */
export interface Walk {
  readonly steps: number
  /** Returns the walk to finish before the next step, if there is one. */
  step(index: number): Walk | undefined
  end(): void
}

export const finish = (root: Walk | undefined): void => {
  const waiting: Array<Walk> = []
  const places: Array<number> = []
  for (let walk = root, index = 0; walk !== undefined;) {
    if (index === walk.steps) {
      walk.end()
      walk = waiting.pop()
      index = places.pop()!
      continue
    }
    const inner = walk.step(index++)
    if (inner === undefined) continue
    waiting.push(walk)
    places.push(index)
    walk = inner
    index = 0
  }
}
