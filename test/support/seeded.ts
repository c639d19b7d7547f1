import type { Effect } from "../../runtime/core/effect-type.ts"
import { succeed } from "../../runtime/fiber/exit.ts"
import { none } from "../../runtime/fiber/fiber-id.ts"
import type { RuntimeFiber } from "../../runtime/fiber/fiber-type.ts"
import { forkChild } from "../../runtime/fiber/fork.ts"
import { generate, withFiber } from "../../runtime/fiber/instruction.ts"
import type { Machine } from "../../runtime/fiber/machine.ts"
import { bare, rootFiber, valueOrThrow } from "../../runtime/fiber/run.ts"
import type { Scheduler } from "../../runtime/fiber/scheduler.ts"

/** What a scenario may ask of the schedule that it runs under. */
export interface Chaos {
  /** `Effect.fork`, for a fiber that the scheduler may interrupt between any two steps. */
  victim<A, E, R>(effect: Effect<A, E, R>): Effect<RuntimeFiber<A, E>, never, R>
  /** A whole number from 0 up to, but not including, `bound`. The seed decides it. */
  pick(bound: number): number
}

/** The body of an `Effect.gen`, or a function that returns an effect. */
export type Scenario = (chaos: Chaos) => Generator<any, unknown, any> | Effect<unknown, unknown>

/** Mulberry32. */
const seededPicker = (state: number) => (bound: number) => {
  state = (state + 0x6d2b79f5) | 0
  let bits = Math.imul(state ^ (state >>> 15), state | 1)
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
  return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * bound)
}

const MOST_TURNS = 100_000

class SeededScheduler implements Scheduler {
  readonly fuel: number
  /** The turns before which a victim was alive. */
  readonly openings: Array<number> = []
  private readonly pick: (bound: number) => number
  private readonly ready: Array<Machine> = []
  private victims: Array<RuntimeFiber<unknown, unknown>> = []

  constructor(seed: number) {
    this.pick = seededPicker(seed)
    // One step a turn finds the most races; longer turns reach states that it rarely does.
    this.fuel = [1, 1, 2, 5][seed % 4]
  }

  schedule(fiber: Machine): void {
    this.ready.push(fiber)
  }

  admit(): boolean {
    return false
  }

  run(scenario: Scenario, interruptAt: number): void {
    const { pick, ready } = this
    const victim: Chaos["victim"] = (effect) =>
      withFiber((parent) => {
        const child = forkChild<any, any>(parent, effect, true)
        this.victims.push(child)
        return succeed(child)
      })
    const body = scenario({ victim, pick })
    const root = rootFiber(bare, this)
    root.wake("next" in body ? generate(() => body) : body)
    for (let turn = 0; ready.length > 0; turn++) {
      if (turn === MOST_TURNS) throw new Error(`Still running after ${MOST_TURNS} turns`)
      const victims = (this.victims = this.victims.filter((fiber) => !fiber.unsafePoll()))
      if (victims.length > 0) {
        this.openings.push(turn)
        if (turn === interruptAt || (turn > interruptAt && pick(16) === 0)) {
          victims[pick(victims.length)].unsafeInterruptAsFork(none)
        }
      }
      ready.splice(pick(ready.length), 1)[0].$run()
    }
    if (root.exit === undefined) throw new Error("Hang: every fiber is waiting")
    valueOrThrow(root.exit)
  }
}

/**
 * Runs `scenario` under many schedules, and returns how many. Each seed fixes an order of fibers.
 * It is run undisturbed, and then once for every turn at which a victim was alive, with an
 * interrupt before that turn and a few more at random after it.
 *
 * The scenario asserts with `expect`, and must not wait for the host: use `Effect.yieldNow`, a
 * Deferred or the TestClock. If it fails or hangs, the error names the seed, and `SEED=n` in the
 * environment runs that seed alone.
 *
 *     explore(function* ({ victim }) {
 *       const lock = yield* Effect.makeSemaphore(1)
 *       yield* Fiber.await(yield* victim(lock.withPermits(1)(Effect.yieldNow())))
 *       expect(yield* lock.release(0)).toBe(1)
 *     })
 */
export const explore = (scenario: Scenario, { schedules = 2000 } = {}): number => {
  const only = process.env.SEED
  let runs = 0
  const run = (seed: number, interruptAt: number): Array<number> => {
    const scheduler = new SeededScheduler(seed)
    runs++
    try {
      scheduler.run(scenario, interruptAt)
    } catch (cause) {
      const when = interruptAt === Infinity ? "no interrupt" : `interrupt at turn ${interruptAt}`
      throw new Error(`SEED=${seed}, ${when}: ${(cause as Error).message}`, { cause })
    }
    return scheduler.openings
  }
  let seed = Number(only ?? 0)
  do {
    for (const turn of run(seed, Infinity)) run(seed, turn)
    seed++
  } while (only === undefined && runs < schedules)
  return runs
}
