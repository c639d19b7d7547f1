// Tangled from content/book/fiber/forking.mdx (0afe12ee)
import type { FiberRuntime } from "./fiber.ts"
import { joinLocals } from "./locals.ts"

/** Makes `child`, which must be unfinished and have no parent, end no later than `parent`. */
export const adopt = (parent: FiberRuntime, child: FiberRuntime): void => {
  child.parent = parent
  child.older = parent.youngestChild
  if (child.older !== undefined) child.older.younger = child
  parent.youngestChild = child
}

/** Takes `child` out of its parent's care, if it has a parent. */
export const detach = (child: FiberRuntime): void => {
  const { parent, older, younger } = child
  if (parent === undefined) return
  if (older !== undefined) older.younger = younger
  if (younger !== undefined) younger.older = older
  else parent.youngestChild = older
  child.parent = child.older = child.younger = undefined
}

export const liveChildren = (parent: FiberRuntime): Array<FiberRuntime> => {
  const children: Array<FiberRuntime> = []
  for (let child = parent.youngestChild; child; child = child.older) children.push(child)
  return children.reverse()
}

/** Moves the children of `parent` into the care of `heir`. */
export const adoptChildren = (heir: FiberRuntime, parent: FiberRuntime): void => {
  for (const child of liveChildren(parent)) {
    detach(child)
    adopt(heir, child)
  }
}

/** Gives `heir` the changes that `child` made to its locals. */
export const inherit = (heir: FiberRuntime, child: FiberRuntime): void => {
  heir.locals = joinLocals(heir.locals, child.baseLocals, child.locals, true)
}
