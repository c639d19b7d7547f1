// Tangled from content/book/effect/time/timeouts.mdx (d3082dd0)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import { format } from "../../data/duration/format.ts"
import { amountOf, type DurationInput } from "../../data/duration/input.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import type * as Cause from "../../fiber/cause.ts"
import { TimeoutException } from "../../fiber/exceptions.ts"
import { fail, failCause, succeed, unit } from "../../fiber/exit.ts"
import { stopAll } from "../../fiber/fiber.ts"
import { forkChild } from "../../fiber/fork.ts"
import { flatMap, Instruction, map, ON_EXIT, withFiber } from "../../fiber/instruction.ts"
import { sleep } from "../clock.ts"
import { defectsOf } from "../recover.ts"

const within = <A, E, R, B, E2>(
  self: Effect<A, E, R>,
  duration: DurationInput,
  onTimeout: () => Effect<B, E2>
): Effect<A | B, E | E2, R> =>
  withFiber((caller) => {
    const limit = amountOf(duration)
    const work = forkChild(caller, self, true)
    const alarm = forkChild(caller, sleep(limit), true)
    let waiting = true
    let inTime = false
    const decide = (outcome: AnyEffect): void => {
      if (waiting) caller.wake(outcome)
      waiting = false
    }
    work.addObserver((exit) => {
      inTime = waiting
      alarm.unsafeInterruptAsFork(caller.id())
      decide(exit._tag === "Success" ? work : exit)
    })
    alarm.addObserver((exit) => waiting && decide(flatMap(exit, onTimeout)))
    const cleanUp = (): AnyEffect =>
      flatMap(stopAll(caller, [work, alarm]), () => (inTime ? unit : defectsOf(work.exit!)))
    // The fork and the finalizer belong to one step, so no interruption can fall between them.
    caller.stack.push(new Instruction(ON_EXIT, undefined, () => withFiber(cleanUp)))
    return caller.park<A | B, E | E2>(() => void (waiting = inTime = false))
  })

/** Interrupts `self` and fails with a `TimeoutException` if it takes longer than `duration`. */
export const timeout: {
  (duration: DurationInput): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | TimeoutException, R>
  <A, E, R>(self: Effect<A, E, R>, duration: DurationInput): Effect<A, E | TimeoutException, R>
} = dual(2, (self: AnyEffect, duration: DurationInput) =>
  within(self, duration, () =>
    fail(new TimeoutException(`Operation timed out after '${format(duration)}'`))
  )
)

/** Interrupts `self` and gives `None` if it takes longer than `duration`. */
export const timeoutOption: {
  (duration: DurationInput): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E, R>
  <A, E, R>(self: Effect<A, E, R>, duration: DurationInput): Effect<Option<A>, E, R>
} = dual(2, (self: AnyEffect, duration: DurationInput) =>
  within(map(self, some), duration, () => succeed(none()))
)

interface Limit<T> {
  readonly duration: DurationInput
  readonly onTimeout: LazyArg<T>
}

/** Interrupts `self` and fails with your own error if it takes too long. */
export const timeoutFail: {
  <E1>(options: Limit<E1>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E1, R>
  <A, E, R, E1>(self: Effect<A, E, R>, options: Limit<E1>): Effect<A, E | E1, R>
} = dual(2, (self: AnyEffect, { duration, onTimeout }: Limit<unknown>) =>
  within(self, duration, () => fail(onTimeout()))
)

/** Interrupts `self` and ends with your own cause if it takes too long. */
export const timeoutFailCause: {
  <E1>(options: Limit<Cause.Cause<E1>>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E1, R>
  <A, E, R, E1>(self: Effect<A, E, R>, options: Limit<Cause.Cause<E1>>): Effect<A, E | E1, R>
} = dual(2, (self: AnyEffect, { duration, onTimeout }: Limit<Cause.Cause<unknown>>) =>
  within(self, duration, () => failCause(onTimeout()))
)

interface Outcomes<A, B, B1> extends Limit<B1> {
  readonly onSuccess: (a: A) => B
}

/** Gives `onSuccess` of the value, or interrupts `self` and gives `onTimeout()`. */
export const timeoutTo: {
  <A, B, B1>(options: Outcomes<A, B, B1>): <E, R>(self: Effect<A, E, R>) => Effect<B | B1, E, R>
  <E, R, A, B, B1>(self: Effect<A, E, R>, options: Outcomes<A, B, B1>): Effect<B | B1, E, R>
} = dual(2, (self: AnyEffect, options: Outcomes<unknown, unknown, unknown>) =>
  within(map(self, options.onSuccess), options.duration, () => succeed(options.onTimeout()))
)
