// Tangled from content/book/effect/collections.mdx (364d86d8)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Concurrency } from "../core/types.ts"
import { withService } from "../fiber/context.ts"
import { parallelN, sequential } from "../fiber/execution-strategy.ts"
import { withFiber } from "../fiber/instruction.ts"
import type { Local } from "../fiber/locals.ts"
import { runEach, SCOPE_KEY } from "../fiber/pool.ts"
import { updateContext, updateLocal } from "../fiber/provide.ts"
import { describe } from "../fiber/render.ts"
import type { Lifetime } from "../fiber/scope.ts"

/** How to run a collection of effects. */
export interface EachOptions {
  readonly concurrency?: Concurrency | undefined
  readonly batching?: boolean | "inherit" | undefined
  readonly concurrentFinalizers?: boolean | undefined
}

/** The limit that `"inherit"` stands for. */
const currentConcurrency: Local<number | "unbounded"> = { initial: "unbounded" }

/** Sets the limit for everything in `self` whose concurrency is `"inherit"`. */
export const withConcurrency: {
  (concurrency: number | "unbounded"): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, concurrency: number | "unbounded"): Effect<A, E, R>
} = dual(2, (self: AnyEffect, limit: number | "unbounded") =>
  updateLocal(self, currentConcurrency, () => limit)
)

/** Runs `task` on each element as `options` say. Gives the results only if `collect` is set. */
export const runWith = <A, B, E, R>(
  elements: Iterable<A>,
  task: (item: A, index: number) => Effect<B, E, R>,
  options: EachOptions | undefined,
  collect: boolean
): Effect<Array<B>, E, R> =>
  withFiber((fiber) => {
    if (typeof elements?.[Symbol.iterator] !== "function") {
      throw new TypeError(`Expected an iterable, but got ${describe(elements).message}`)
    }
    const asked = options?.concurrency ?? 1
    const chosen = asked === "inherit" ? fiber.getFiberRef(currentConcurrency) : asked
    const limit = chosen === "unbounded" ? Infinity : chosen
    const items: Array<A> = Array.isArray(elements) && limit <= 1 ? elements : [...elements]
    const scope: Lifetime | false | undefined =
      options?.concurrentFinalizers && limit > 1 && fiber.context.unsafeMap.get(SCOPE_KEY)
    if (!scope) return runEach(items, task, limit, collect)
    const group = scope.fork(parallelN(limit))
    const inOwnScope = (item: A, index: number): Effect<B, E, R> =>
      updateContext(task(item, index), (all) => withService(all, SCOPE_KEY, group.fork(sequential)))
    return runEach(items, inOwnScope, limit, collect)
  })
