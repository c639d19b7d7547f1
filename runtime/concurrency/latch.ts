// Tangled from content/book/concurrency/latch.mdx (f4fa6831)
import type { Effect } from "../core/effect-type.ts"
import { Yieldable } from "../core/yieldable.ts"
import { unit } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { flatMap, sync, withFiber } from "../fiber/instruction.ts"
import { Line, type Waiter, waitIn, wakeAll } from "./line.ts"

/** A gate that fibers wait at. As an effect, it waits until it is open. */
export interface Latch extends Effect<void> {
  /** Lets through every waiter, and everyone who comes later. */
  readonly open: Effect<void>
  /** `open`, for use outside an effect. */
  readonly unsafeOpen: () => void
  /** Lets through every waiter, without opening. */
  readonly release: Effect<void>
  /** Waits until the latch is opened or released. */
  readonly await: Effect<void>
  /** Makes everyone who comes later wait. */
  readonly close: Effect<void>
  /** `close`, for use outside an effect. */
  readonly unsafeClose: () => void
  /** Waits, and then runs `self`. */
  readonly whenOpen: <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
}

class Gate extends Yieldable<void> implements Latch {
  private isOpen: boolean
  private readonly waiters = new Line<Waiter>()

  constructor(isOpen: boolean) {
    super()
    this.isOpen = isOpen
  }

  $effect(fiber: FiberRuntime): Effect<void> {
    return this.isOpen ? unit : waitIn(this.waiters, fiber, undefined)
  }

  readonly unsafeOpen = (): void => {
    this.isOpen = true
    wakeAll(this.waiters, unit)
  }
  readonly unsafeClose = (): void => void (this.isOpen = false)
  readonly open = sync(this.unsafeOpen)
  readonly close = sync(this.unsafeClose)
  readonly release = sync(() => wakeAll(this.waiters, unit))
  readonly await = withFiber((fiber) => this.$effect(fiber))
  readonly whenOpen: Latch["whenOpen"] = (self) => flatMap(this.await, () => self)
}

/** Makes a latch outside any effect. It starts closed unless `open` is true. */
export const unsafeMakeLatch = (open?: boolean | undefined): Latch => new Gate(open ?? false)

/** Makes a latch. It starts closed unless `open` is true. */
export const makeLatch = (open?: boolean | undefined): Effect<Latch> =>
  sync(() => unsafeMakeLatch(open))
