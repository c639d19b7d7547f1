// Tangled from content/book/stream/resources.mdx (2677823f)
import type { AnyEffect } from "../core/effect-type.ts"
import type { Context } from "../fiber/context.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { suspend, withFiber } from "../fiber/instruction.ts"
import { updateContext } from "../fiber/provide.ts"
import type { Finalizer, Region } from "./region.ts"
import { type Built, fromPull, type Pull } from "./stream.ts"

/** The stream that calls `start` in its first pull. A throw is a defect of that pull. */
export const onFirstPull = <A>(start: (region: Region, fiber: FiberRuntime) => Pull<A>): Built<A> =>
  fromPull((region) => {
    let pull: Pull<A> | undefined
    return withFiber((fiber) => (pull ??= start(region, fiber)))
  })

/** `finalizer`, run with the services that `holder` has now. */
export const withServicesOf = (
  holder: { context: Context<any> },
  finalizer: Finalizer
): Finalizer => {
  const { context } = holder
  return (exit): AnyEffect =>
    updateContext(
      suspend(() => finalizer(exit)),
      () => context
    )
}
