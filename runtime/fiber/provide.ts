// Tangled from content/book/fiber/context.mdx (c50a7cd0)
import type { Effect } from "../core/effect-type.ts"
import type { Context } from "./context.ts"
import { onLeave } from "./frames.ts"
import { withFiber } from "./instruction.ts"
import type { Local } from "./locals.ts"

/** Runs `self` with the services that `change` makes from the current ones. */
export const updateContext = <A, E, R>(
  self: Effect<A, E, any>,
  change: (context: Context<any>) => Context<never>
): Effect<A, E, R> =>
  withFiber((fiber) => {
    const outer = fiber.context
    fiber.context = change(outer) as Context<any>
    onLeave(fiber, () => (fiber.context = outer))
    return self
  })

/** Runs `self` with the value that `change` makes from the current one. */
export const updateLocal = <A, E, R, V>(
  self: Effect<A, E, R>,
  local: Local<V>,
  change: (value: V) => V
): Effect<A, E, R> =>
  withFiber((fiber) => {
    const outer = fiber.getFiberRef(local)
    fiber.setFiberRef(local, change(outer))
    onLeave(fiber, () => fiber.setFiberRef(local, outer))
    return self
  })
