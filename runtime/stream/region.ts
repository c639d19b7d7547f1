// Tangled from content/book/stream/index.mdx (4b41019f)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { type Exit, unit } from "../fiber/exit.ts"
import { setMask } from "../fiber/frames.ts"
import { onExit, suspend, withFiber } from "../fiber/instruction.ts"

export type Finalizer = (exit: Exit<unknown, unknown>) => AnyEffect

export class Region {
  private readonly finalizers: Array<Finalizer> = []

  add(finalizer: Finalizer): void {
    this.finalizers.push(finalizer)
  }

  /** A region that can be closed early, and is otherwise closed with this one. */
  child(): Region {
    const child = new Region()
    this.add((exit) => child.close(exit))
    return child
  }

  /** Runs the finalizers that have not run yet, newest first, even if some fail. */
  close(exit: Exit<unknown, unknown>): Effect<void> {
    if (this.finalizers.length === 0) return unit
    const rest: Effect<void> = withFiber((fiber) => {
      const finalizer = this.finalizers.pop()
      if (finalizer === undefined) return unit
      setMask(fiber, false)
      return onExit(
        suspend(() => finalizer(exit)),
        () => rest
      ) as Effect<void>
    })
    return rest
  }
}

/** Runs `use` with a new region, and closes that with the outcome. */
export const withRegion = <A>(use: (region: Region) => Effect<A, any, any>): Effect<A> =>
  suspend(() => {
    const region = new Region()
    return onExit(use(region), (exit) => region.close(exit)) as Effect<A>
  })
