// Tangled from content/book/effect/time/test-clock.mdx (d6e3278d)
import type { Effect } from "../../core/effect-type.ts"
import { IllegalArgumentException } from "../../core/errors.ts"
import * as Chunk from "../../data/chunk/chunk.ts"
import { type Duration, type DurationInput, toMillis } from "../../data/duration/input.ts"
import { die, succeed, unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { flatMap, sync, withFiber } from "../../fiber/instruction.ts"
import { scopedDiscard } from "../layer/make.ts"
import type { Layer } from "../layer/memo.ts"
import { locallyScoped } from "../locally.ts"
import { Clock, ClockTypeId, clockWith, withClockScoped } from "./clock-service.ts"
import { type Activity, currentActivity, settle, watch } from "./settle.ts"

interface Sleeper {
  readonly until: number
  readonly fiber: FiberRuntime
}

class ManualClock implements Clock {
  readonly [ClockTypeId]: typeof ClockTypeId = ClockTypeId
  readonly currentTimeMillis: Effect<number> = sync(() => this.now)
  readonly currentTimeNanos: Effect<bigint> = sync(() => this.unsafeCurrentTimeNanos())
  readonly activity: Activity = { ready: new Set(), settling: new Set() }
  readonly sleepers: Array<Sleeper> = []
  now = 0

  unsafeCurrentTimeMillis(): number {
    return this.now
  }

  unsafeCurrentTimeNanos(): bigint {
    const whole = Math.floor(this.now)
    return BigInt(whole) * 1_000_000n + BigInt(Math.round((this.now - whole) * 1e6))
  }

  sleep(duration: Duration): Effect<void> {
    return withFiber((fiber) => {
      const { sleepers } = this
      const sleeper = { until: this.now + toMillis(duration), fiber }
      if (sleeper.until <= this.now) return unit
      let low = 0
      for (let high = sleepers.length; low < high;) {
        const middle = (low + high) >>> 1
        if (sleepers[middle].until > sleeper.until) low = middle + 1
        else high = middle
      }
      sleepers.splice(low, 0, sleeper)
      return fiber.park(() => {
        const index = sleepers.indexOf(sleeper)
        if (index >= 0) sleepers.splice(index, 1)
      })
    })
  }

  /** Moves to the time that `target` names once everything has settled. */
  moveTo(target: () => number, mayRewind: boolean): Effect<void> {
    let end: number | undefined
    const advance: Effect<void> = flatMap(settle(this.activity), () => {
      end ??= target()
      const due = (this.sleepers.at(-1)?.until ?? NaN) <= end ? this.sleepers.pop() : undefined
      // Another fiber may have moved the clock further meanwhile.
      this.now = due?.until ?? (mayRewind ? end : Math.max(end, this.now))
      due?.fiber.wake(unit)
      return due ? advance : unit
    })
    return advance
  }
}

const withManualClock = <A>(use: (clock: ManualClock) => Effect<A>): Effect<A> =>
  clockWith((clock) =>
    clock instanceof ManualClock
      ? use(clock)
      : die(new Error("TestClock needs TestContext.TestContext to be provided"))
  )

/** Moves the test clock forward, running everything that falls due on the way. */
export const adjust = (duration: DurationInput): Effect<void> =>
  withManualClock((clock) => clock.moveTo(() => clock.now + toMillis(duration), false))

/** Sets the test clock, running everything that falls due on the way. */
export const setTime = (time: number | string | Date): Effect<void> =>
  withManualClock((clock) => {
    const instant = typeof time === "number" ? time : new Date(time).getTime()
    if (!Number.isNaN(instant)) return clock.moveTo(() => instant, true)
    return die(new IllegalArgumentException(`Invalid date: ${String(time)}`))
  })

/** Gives the times at which sleeping fibers will wake, soonest first. */
export const sleeps = (): Effect<Chunk.Chunk<number>> =>
  withManualClock(({ sleepers }) =>
    succeed(Chunk.unsafeFromArray(sleepers.map(({ until }) => until).reverse()))
  )

/** Gives the time on the test clock. */
export const currentTimeMillis: Effect<number> = withManualClock((clock) => clock.currentTimeMillis)

/** Replaces the clock with a test clock that starts at zero. */
export const TestContext: Layer<never> = scopedDiscard(
  withFiber((fiber) => {
    const clock = new ManualClock()
    watch(fiber.scheduler)
    return flatMap(withClockScoped(clock), () => locallyScoped(currentActivity, clock.activity))
  })
)
