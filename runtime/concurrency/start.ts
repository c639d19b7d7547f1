// Tangled from content/book/concurrency/cached.mdx (1c38bdb4)
import type { AnyEffect } from "../core/effect-type.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"

const DEEPEST = 32
let depth = 0

/** Gives a new fiber its first turn at once, unless too many are nested on this stack. */
export const startEagerly = (fiber: FiberRuntime, effect: AnyEffect): void => {
  if (depth === DEEPEST) return fiber.wake(effect)
  depth++
  try {
    fiber.runNow(effect)
  } finally {
    depth--
  }
}
