// Tangled from content/book/data/chunk/index.mdx (8333e298)
/** The `length` elements of `items` from `start`. */
export interface Leaf<A> {
  readonly height: 0
  readonly length: number
  readonly items: ReadonlyArray<A>
  readonly start: number
}

/** Two non-empty ropes whose heights differ by at most one. */
export interface Branch<A> {
  readonly height: number
  readonly length: number
  readonly left: Rope<A>
  readonly right: Rope<A>
}

export type Rope<A> = Leaf<A> | Branch<A>

export const isLeaf = <A>(rope: Rope<A>): rope is Leaf<A> => rope.height === 0

export const leaf = <A>(
  items: ReadonlyArray<A>,
  start = 0,
  length: number = items.length
): Leaf<A> => ({ height: 0, length, items, start })

const nextLeaf = <A>(pending: Array<Rope<A>>): Leaf<A> | undefined => {
  let rope = pending.pop()
  for (; rope !== undefined && !isLeaf(rope); rope = rope.left) pending.push(rope.right)
  return rope
}

export const gather = <A>(pending: Array<Rope<A>>, length: number): Array<A> => {
  const all = new Array<A>(length)
  let filled = 0
  for (let run; (run = nextLeaf(pending));) {
    const { items, start } = run
    for (let i = start, end = start + run.length; i < end; i++) all[filled++] = items[i]
  }
  return all
}

export const walk = <A>(pending: Array<Rope<A>>): IterableIterator<A> => {
  let items: ReadonlyArray<A> = []
  let index = 0
  let end = 0
  return {
    [Symbol.iterator]() {
      return this
    },
    next() {
      while (index === end) {
        const run = nextLeaf(pending)
        if (run === undefined) return { done: true, value: undefined }
        items = run.items
        index = run.start
        end = index + run.length
      }
      return { done: false, value: items[index++] }
    }
  }
}
