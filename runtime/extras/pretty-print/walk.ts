// Tangled from content/book/extras/pretty-print/index.mdx (44b51bae)
/** A recursive function that yields each call to itself, and is resumed with the result. */
export interface Walk<A> extends Generator<Walk<A>, A, A> {}

export const finish = <A>(root: Walk<A>): A => {
  const stack = [root]
  let result!: A
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(result)
    if (step.done) {
      stack.pop()
      result = step.value
    } else stack.push(step.value)
  }
  return result
}
