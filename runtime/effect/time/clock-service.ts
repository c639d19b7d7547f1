// Tangled from content/book/effect/time/clock.mdx (3f7d0afa)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { decode, nanos } from "../../data/duration/duration.ts"
import { type Duration, type DurationInput, toMillis } from "../../data/duration/input.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap, map, sync, withFiber } from "../../fiber/instruction.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { Scope } from "../../fiber/scope.ts"
import { GenericTag, Tag } from "../../fiber/tag.ts"
import { sleepMillis } from "../../fiber/timer.ts"
import { hostNanos, replacedClock, type Replacement, sleep } from "../clock.ts"
import { locallyScoped } from "../locally.ts"

export { sleep } from "../clock.ts"

/** The key that marks a Clock. */
export const ClockTypeId: unique symbol = Symbol.for("effect/Clock")

/** A source of the time, and a way to wait for it to pass. */
export interface Clock {
  readonly [ClockTypeId]: typeof ClockTypeId
  unsafeCurrentTimeMillis(): number
  readonly currentTimeMillis: Effect<number>
  unsafeCurrentTimeNanos(): bigint
  readonly currentTimeNanos: Effect<bigint>
  sleep(duration: Duration): Effect<void>
}

/** A tag for passing a clock as an ordinary service. It does not change the fiber's clock. */
export const Clock: Tag<Clock, Clock> = GenericTag("effect/Clock")

/** A clock that reads the host's time and sleeps on its timers. */
export const make = (): Clock => ({
  [ClockTypeId]: ClockTypeId,
  unsafeCurrentTimeMillis: () => Date.now(),
  currentTimeMillis: sync(() => Date.now()),
  unsafeCurrentTimeNanos: hostNanos,
  currentTimeNanos: sync(hostNanos),
  sleep: (duration) => sleepMillis(toMillis(duration))
})

const hostClock: Clock = make()

/** Runs the effect that `f` makes from the fiber's clock. */
export const clockWith = <A, E, R>(f: (clock: Clock) => Effect<A, E, R>): Effect<A, E, R> =>
  withFiber((fiber) => f(fiber.getFiberRef(replacedClock)?.clock ?? hostClock))

/** Gives the milliseconds since 1970. */
export const currentTimeMillis: Effect<number> = withFiber(
  (fiber) => fiber.getFiberRef(replacedClock)?.clock.currentTimeMillis ?? succeed(Date.now())
)

/** Gives the nanoseconds since 1970. */
export const currentTimeNanos: Effect<bigint> = withFiber(
  (fiber) => fiber.getFiberRef(replacedClock)?.clock.currentTimeNanos ?? succeed(hostNanos())
)

/** Runs `self` after sleeping for `duration`. */
export const delay: {
  (duration: DurationInput): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, duration: DurationInput): Effect<A, E, R>
} = dual(2, (self: AnyEffect, duration: DurationInput) => flatMap(sleep(duration), () => self))

/** Gives how long `self` took, along with its value. */
export const timed = <A, E, R>(
  self: Effect<A, E, R>
): Effect<[duration: Duration, result: A], E, R> =>
  flatMap(currentTimeNanos, (start) =>
    flatMap(self, (value) =>
      map(currentTimeNanos, (end): [Duration, A] => [nanos(end - start), value])
    )
  )

const standIn = (clock: Clock): Replacement => ({
  clock,
  sleep: (duration) => clock.sleep(decode(duration))
})

/** Runs `self` with `clock` as its clock. */
export const withClock: {
  <C extends Clock>(clock: C): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R, C extends Clock>(self: Effect<A, E, R>, clock: C): Effect<A, E, R>
} = dual(2, (self: AnyEffect, clock: Clock) =>
  updateLocal(self, replacedClock, () => standIn(clock))
)

/** Makes `clock` the fiber's clock until the scope closes. */
export const withClockScoped = <C extends Clock>(clock: C): Effect<void, never, Scope> =>
  locallyScoped(replacedClock, standIn(clock))
