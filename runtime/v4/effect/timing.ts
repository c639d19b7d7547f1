// Tangled from content/book/v4/time.mdx (b328f2e7)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import type { Option } from "../../data/option/option.ts"
import { sleep as sleepFor } from "../../effect/clock.ts"
import { timeoutFail, timeoutOption as within } from "../../effect/time/timeout.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap } from "../../fiber/instruction.ts"
import { amountOf, type Input } from "../data/duration-input.ts"
import { format } from "../../data/duration/format.ts"
import { TimeoutError } from "./errors.ts"
import { yieldNow } from "./forking.ts"

/** Waits, without holding up other fibers. A duration of zero or less only yields to them. */
export const sleep = (duration: Input): Effect<void> => {
  const amount = amountOf(duration)
  return amount > 0 ? sleepFor(amount) : yieldNow
}

/** Waits, and then runs the effect. */
export const delay: {
  (duration: Input): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, duration: Input): Effect<A, E, R>
} = dual(2, (self: AnyEffect, duration: Input) => flatMap(sleep(duration), () => self))

/** Interrupts the effect if it takes too long, and fails with a `TimeoutError`. */
export const timeout: {
  (duration: Input): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | TimeoutError, R>
  <A, E, R>(self: Effect<A, E, R>, duration: Input): Effect<A, E | TimeoutError, R>
} = dual(2, (self: AnyEffect, input: Input) => {
  const duration = amountOf(input)
  const onTimeout = (): TimeoutError =>
    new TimeoutError(`Operation timed out after '${format(duration)}'`)
  return timeoutFail(self, { duration, onTimeout })
})

/** Interrupts the effect if it takes too long, and gives `None`. */
export const timeoutOption: {
  (duration: Input): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E, R>
  <A, E, R>(self: Effect<A, E, R>, duration: Input): Effect<Option<A>, E, R>
} = dual(2, (self: AnyEffect, duration: Input) => within(self, amountOf(duration)))

interface Fallback<Then> {
  readonly duration: Input
  readonly orElse: LazyArg<Then>
}

/** Interrupts the effect if it takes too long, and runs `orElse` once it has stopped. */
export const timeoutOrElse: {
  <A2, E2, R2>(
    options: Fallback<Effect<A2, E2, R2>>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A | A2, E | E2, R | R2>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    options: Fallback<Effect<A2, E2, R2>>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyEffect, { duration, orElse }: Fallback<AnyEffect>) =>
  flatMap(timeoutOption(self, duration), (value) =>
    value._tag === "Some" ? succeed(value.value) : orElse()
  )
)
