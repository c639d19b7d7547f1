// Tangled from content/book/schema/exit.mdx (14200577)
import * as Cause from "../fiber/cause.ts"
import * as FiberId from "../fiber/fiber-id.ts"

/** The plain form of a fiber's id. */
export type FiberIdEncoded =
  | { readonly _tag: "None" }
  | { readonly _tag: "Runtime"; readonly id: number; readonly startTimeMillis: number }
  | { readonly _tag: "Composite"; readonly left: FiberIdEncoded; readonly right: FiberIdEncoded }

/** The plain form of a cause whose errors are `E` and whose defects are `D`. */
export type CauseEncoded<E, D> =
  | { readonly _tag: "Empty" }
  | { readonly _tag: "Fail"; readonly error: E }
  | { readonly _tag: "Die"; readonly defect: D }
  | { readonly _tag: "Interrupt"; readonly fiberId: FiberIdEncoded }
  | {
      readonly _tag: "Sequential"
      readonly left: CauseEncoded<E, D>
      readonly right: CauseEncoded<E, D>
    }
  | {
      readonly _tag: "Parallel"
      readonly left: CauseEncoded<E, D>
      readonly right: CauseEncoded<E, D>
    }

type Tree = CauseEncoded<unknown, unknown>

const balanced = (_tag: "Sequential" | "Parallel", leaves: ReadonlyArray<Tree>): Tree => {
  if (leaves.length < 2) return leaves[0] ?? { _tag: "Empty" }
  const half = leaves.length >> 1
  return {
    _tag,
    left: balanced(_tag, leaves.slice(0, half)),
    right: balanced(_tag, leaves.slice(half))
  }
}

export const toTree = (cause: Cause.Cause<unknown>, room = 100): Tree => {
  switch (cause._tag) {
    case "Empty":
      return { _tag: "Empty" }
    case "Fail":
      return { _tag: "Fail", error: cause.error }
    case "Die":
      return { _tag: "Die", defect: cause.defect }
    case "Interrupt": {
      const { _tag, id, startTimeMillis } = cause.fiberId
      return {
        _tag: "Interrupt",
        fiberId: _tag === "None" ? { _tag } : { _tag, id, startTimeMillis }
      }
    }
    default:
      return room === 0
        ? balanced(
            cause._tag,
            cause.reasons.map((reason) => toTree(reason))
          )
        : {
            _tag: cause._tag,
            left: toTree(cause.left, room - 1),
            right: toTree(cause.right, room - 1)
          }
  }
}

const idOf = (id: FiberIdEncoded): FiberId.FiberId => {
  if (id._tag !== "Composite")
    return id._tag === "None" ? FiberId.none : FiberId.make(id.id, id.startTimeMillis)
  const first = idOf(id.left)
  return first._tag === "None" ? idOf(id.right) : first
}

export const fromTree = (tree: Tree): Cause.Cause<unknown> => {
  switch (tree._tag) {
    case "Empty":
      return Cause.empty
    case "Fail":
      return Cause.fail(tree.error)
    case "Die":
      return Cause.die(tree.defect)
    case "Interrupt":
      return Cause.interrupt(idOf(tree.fiberId))
    default:
      return (tree._tag === "Parallel" ? Cause.parallel : Cause.sequential)(
        fromTree(tree.left),
        fromTree(tree.right)
      )
  }
}
