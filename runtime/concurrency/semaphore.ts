// Tangled from content/book/concurrency/semaphore.mdx (a32f1606)
import type { Effect } from "../core/effect-type.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { succeed } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { onLeave } from "../fiber/frames.ts"
import { flatMap, map, sync, withFiber } from "../fiber/instruction.ts"
import { Line, Waiter } from "./line.ts"

/** A pool of permits that fibers borrow. */
export interface Semaphore {
  /** Changes the size of the pool. Permits that are out stay out. */
  resize(permits: number): Effect<void>
  /** Waits for the permits, and holds them while the effect runs. */
  withPermits(permits: number): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  /** Like `withPermits`, but gives `None` instead of waiting. */
  withPermitsIfAvailable(
    permits: number
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E, R>
  /** Waits for the permits, and gives their number. The caller must release them. */
  take(permits: number): Effect<number>
  /** Returns permits, and gives the number that are free before waiters take theirs. */
  release(permits: number): Effect<number>
  /** Returns every permit that is out. */
  releaseAll: Effect<number>
}

const checked = (permits: number): number => {
  if (permits >= 0) return permits
  throw new IllegalArgumentException(`A number of permits must be zero or more, but got ${permits}`)
}

export class Permits implements Semaphore {
  private total: number
  private taken = 0
  private readonly waiters = new Line<Waiter<number>>()
  /** No waiter wants fewer than this, so a search of the line can stop when fewer are free. */
  private smallestWish = Infinity

  constructor(total: number) {
    this.total = checked(total)
  }

  private tryTake(permits: number): boolean {
    if (checked(permits) > this.total - this.taken) return false
    this.taken += permits
    return true
  }

  private wait(fiber: FiberRuntime, permits: number): Effect<number> {
    const waiter = this.waiters.push(new Waiter(fiber, permits))
    this.smallestWish = Math.min(this.smallestWish, permits)
    return fiber.park(() => void (waiter.leave() || this.giveBack(permits)))
  }

  private hold<A, E, R>(
    fiber: FiberRuntime,
    permits: number,
    self: Effect<A, E, R>
  ): Effect<A, E, R> {
    onLeave(fiber, () => this.giveBack(permits))
    return self
  }

  private giveBack(permits: number): number {
    const free = this.total - (this.taken -= permits)
    let smallestLeft = Infinity
    for (let waiter = this.waiters.first; waiter !== undefined;) {
      if (this.total - this.taken < this.smallestWish) return free
      const { behind, wish } = waiter
      if (this.tryTake(wish)) waiter.wake(succeed(wish))
      else smallestLeft = Math.min(smallestLeft, wish)
      waiter = behind
    }
    this.smallestWish = smallestLeft
    return free
  }

  withPermits(permits: number): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R> {
    return (self) =>
      withFiber((fiber) =>
        this.tryTake(permits)
          ? this.hold(fiber, permits, self)
          : flatMap(this.take(permits), () => this.hold(fiber, permits, self))
      )
  }

  withPermitsIfAvailable(
    permits: number
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E, R> {
    return (self) =>
      withFiber((fiber) =>
        this.tryTake(permits) ? this.hold(fiber, permits, map(self, some)) : succeed(none())
      )
  }

  take(permits: number): Effect<number> {
    return withFiber((fiber) =>
      this.tryTake(permits) ? succeed(permits) : this.wait(fiber, permits)
    )
  }

  release(permits: number): Effect<number> {
    return sync(() => this.giveBack(checked(permits)))
  }

  get releaseAll(): Effect<number> {
    return sync(() => this.giveBack(this.taken))
  }

  resize(permits: number): Effect<void> {
    return sync(() => {
      this.total = checked(permits)
      this.giveBack(0)
    })
  }
}

/** Makes a semaphore outside any effect. */
export const unsafeMakeSemaphore = (permits: number): Semaphore => {
  const pool = new Permits(permits)
  // Bound, so that a caller can take a method off the semaphore.
  pool.withPermits = pool.withPermits.bind(pool)
  pool.withPermitsIfAvailable = pool.withPermitsIfAvailable.bind(pool)
  pool.take = pool.take.bind(pool)
  pool.release = pool.release.bind(pool)
  pool.resize = pool.resize.bind(pool)
  return pool
}

/** Makes a semaphore with `permits` free. */
export const makeSemaphore = (permits: number): Effect<Semaphore> =>
  sync(() => unsafeMakeSemaphore(permits))
