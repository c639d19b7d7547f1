// Tangled from content/book/effect/time/test-clock.mdx (0458648d)
import type { Effect } from "../../core/effect-type.ts"
import { async } from "../../fiber/async.ts"
import { unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { yieldNow } from "../../fiber/fork.ts"
import { onLeave } from "../../fiber/frames.ts"
import { flatMap, suspend, withFiber } from "../../fiber/instruction.ts"
import type { Local } from "../../fiber/locals.ts"
import { defaultScheduler, nextMacrotask, type Scheduler } from "../../fiber/scheduler.ts"

/** The fibers that were made ready while they used one test clock. */
export interface Activity {
  readonly ready: Set<FiberRuntime>
  /** Fibers that are themselves waiting for the others to settle. */
  readonly settling: Set<FiberRuntime>
}

export const currentActivity: Local<Activity | undefined> = { initial: undefined }

const watched = new WeakSet<Scheduler>()

export const watch = (scheduler: Scheduler): void => {
  if (watched.has(scheduler)) return
  watched.add(scheduler)
  const schedule = scheduler.schedule.bind(scheduler)
  scheduler.schedule = (fiber: FiberRuntime) => {
    fiber.getFiberRef(currentActivity)?.ready.add(fiber)
    schedule(fiber)
  }
}

const isBusy = ({ ready, settling }: Activity): boolean => {
  for (const fiber of ready) {
    if (fiber.next !== undefined && !settling.has(fiber)) return true
    ready.delete(fiber)
  }
  return false
}

const hostTurn: Effect<void> = async((resume) => nextMacrotask(() => resume(unit)))

/** Ends when no other fiber that belongs to `activity` can run. */
export const settle = (activity: Activity): Effect<void> =>
  withFiber((fiber) => {
    watch(fiber.scheduler)
    activity.settling.add(fiber)
    onLeave(fiber, () => activity.settling.delete(fiber))
    const pause = fiber.scheduler === defaultScheduler ? hostTurn : yieldNow()
    const drain: Effect<void> = suspend(() =>
      isBusy(activity) ? flatMap(yieldNow(), () => drain) : confirm
    )
    const confirm: Effect<void> = flatMap(pause, () => (isBusy(activity) ? drain : unit))
    return drain
  })
