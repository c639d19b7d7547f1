// Tangled from content/book/fiber/reading-causes.mdx (47e8f9bf)
import { dual } from "../core/function.ts"
import {
  type Cause,
  die,
  type Empty,
  empty,
  fail,
  parallel,
  type Reason,
  sequential
} from "./cause.ts"
import type { FiberId } from "./fiber-id.ts"

const fold = <E, Z>(
  self: Cause<E>,
  onLeaf: (leaf: Reason<E> | Empty) => Z,
  onSequential: (left: Z, right: Z) => Z,
  onParallel: (left: Z, right: Z) => Z
): Z => {
  const nodes: Array<Cause<E>> = []
  const pending = [self]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node)
    if ("left" in node) pending.push(node.left, node.right)
  }
  const results: Array<Z> = []
  for (const node of nodes.reverse()) {
    if ("left" in node) {
      const right = results.pop()!
      results.push((node._tag === "Parallel" ? onParallel : onSequential)(results.pop()!, right))
    } else results.push(onLeaf(node))
  }
  return results[0]
}

/** The same tree, with each leaf replaced. */
export const mapReasons = <E, E2>(self: Cause<E>, f: (reason: Reason<E>) => Cause<E2>): Cause<E2> =>
  fold<E, Cause<E2>>(self, (leaf) => (leaf._tag === "Empty" ? leaf : f(leaf)), sequential, parallel)

/** The same tree, with each expected error turned into a defect. */
export const failsToDies = (self: Cause<unknown>): Cause<never> =>
  mapReasons(self, (reason) =>
    reason._tag === "Fail"
      ? Object.defineProperty(die(reason.error), "trail", { value: reason.trail })
      : reason
  )

/** The defects alone. A branch that has none is cut off. */
export const defectsIn = (self: Cause<unknown>): Cause<never> => {
  const pruned = (join: typeof sequential) => (left: Cause<never>, right: Cause<never>) =>
    left === empty ? right : right === empty ? left : join(left, right)
  const keep = (leaf: Cause<unknown>): Cause<never> => (leaf._tag === "Die" ? leaf : empty)
  return fold(self, keep, pruned(sequential), pruned(parallel))
}

interface Cases<E, Z> {
  readonly onEmpty: Z
  readonly onFail: (error: E) => Z
  readonly onDie: (defect: unknown) => Z
  readonly onInterrupt: (fiberId: FiberId) => Z
  readonly onSequential: (left: Z, right: Z) => Z
  readonly onParallel: (left: Z, right: Z) => Z
}

/** Folds the tree from its leaves up, left to right. */
export const match: {
  <Z, E>(options: Cases<E, Z>): (self: Cause<E>) => Z
  <Z, E>(self: Cause<E>, options: Cases<E, Z>): Z
} = dual(2, <Z, E>(self: Cause<E>, cases: Cases<E, Z>): Z => {
  const onLeaf = (leaf: Reason<E> | Empty): Z => {
    if (leaf._tag === "Empty") return cases.onEmpty
    if (leaf._tag === "Fail") return cases.onFail(leaf.error)
    return leaf._tag === "Die" ? cases.onDie(leaf.defect) : cases.onInterrupt(leaf.fiberId)
  }
  return fold(self, onLeaf, cases.onSequential, cases.onParallel)
})

/** Replaces each expected error with a cause. */
export const flatMap: {
  <E, E2>(f: (e: E) => Cause<E2>): (self: Cause<E>) => Cause<E2>
  <E, E2>(self: Cause<E>, f: (e: E) => Cause<E2>): Cause<E2>
} = dual(2, <E, E2>(self: Cause<E>, f: (e: E) => Cause<E2>) =>
  mapReasons(self, (reason) => (reason._tag === "Fail" ? f(reason.error) : reason))
)

/** Changes each expected error. */
export const map: {
  <E, E2>(f: (e: E) => E2): (self: Cause<E>) => Cause<E2>
  <E, E2>(self: Cause<E>, f: (e: E) => E2): Cause<E2>
} = dual(2, <E, E2>(self: Cause<E>, f: (e: E) => E2) => flatMap(self, (error) => fail(f(error))))
