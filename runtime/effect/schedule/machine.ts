// Tangled from content/book/effect/time/schedules.mdx (60011445)
import type { Effect } from "../../core/effect-type.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type { Contravariant, Covariant } from "../../core/types.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap, map, withFiber } from "../../fiber/instruction.ts"
import { nowMillis, sleep } from "../clock.ts"

/** A policy for recurring. It is fed values of type `In`, and reports values of type `Out`. */
export interface Schedule<out Out, in In = unknown, out R = never> extends Pipeable {
  readonly "~schedule": {
    readonly _Out: Covariant<Out>
    readonly _In: Contravariant<In>
    readonly _R: Covariant<R>
  }
}

export type AnySchedule = Schedule<any, any, any>

export interface Decision<Out> {
  readonly output: Out
  /** The milliseconds to wait before going on, or nothing if the schedule has ended. */
  readonly delay: number | undefined
}

/** One run of a schedule. Call it once for each input, and run the result before the next call. */
export type Step<Out, In, R = never> = (now: number, input: In) => Effect<Decision<Out>, never, R>

class Recipe extends PipeableBase {
  readonly start: () => Step<any, any, any>

  constructor(start: () => Step<any, any, any>) {
    super()
    this.start = start
  }
}

export const fromStep = <Out, In, R = never>(start: () => Step<Out, In, R>): Schedule<Out, In, R> =>
  new Recipe(start) as unknown as Schedule<Out, In, R>

export const startSchedule = <Out, In, R>(self: Schedule<Out, In, R>): Step<Out, In, R> =>
  (self as unknown as Recipe).start()

/** Whether `value` is a Schedule. */
export const isSchedule = (value: unknown): value is Schedule<unknown, never, unknown> =>
  value instanceof Recipe

export const decide = <Out>(output: Out, delay: number | undefined): Effect<Decision<Out>> =>
  succeed({ output, delay })

/** Steps at the time on the fiber's clock, and sleeps for the delay before giving the decision. */
export const stepAndWait = <Out, In, R>(
  step: Step<Out, In, R>,
  input: In
): Effect<Decision<Out>, never, R> =>
  withFiber((fiber) => flatMap(step(nowMillis(fiber), input), waitOut))

const waitOut = <Out>(decision: Decision<Out>): Effect<Decision<Out>> =>
  decision.delay ? map(sleep(decision.delay), () => decision) : succeed(decision)
