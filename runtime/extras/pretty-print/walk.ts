// Tangled from content/book/extras/pretty-print/index.mdx (5d2ebc62)
/** A recursive function that yields each call to itself, if it makes one, and gets the result. */
export interface Walk<A> extends Generator<Walk<A> | undefined, A, A> {}

export const finish = <A>(root: Walk<A> | undefined): A => {
  const stack = root ? [root] : []
  let result!: A
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(result)
    if (step.done) {
      stack.pop()
      result = step.value
    } else if (step.value) stack.push(step.value)
  }
  return result
}
