// Tangled from content/book/v4/racing.mdx (97ea8dc2)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { isEffect } from "../../core/yieldable.ts"
import { contest } from "../../effect/contest.ts"
import { type Cause, parallel } from "../../fiber/cause.ts"
import { die, failCause, unit } from "../../fiber/exit.ts"
import type { RuntimeFiber } from "../../fiber/fiber-type.ts"
import { suspend, withFiber } from "../../fiber/instruction.ts"
import { interruptible } from "../../fiber/mask.ts"
import { IllegalArgumentError } from "./errors.ts"

interface RaceOptions {
  readonly onWinner?: (winner: {
    readonly fiber: RuntimeFiber<any, any>
    readonly index: number
    readonly parentFiber: RuntimeFiber<any, any>
  }) => void
}

const compete = (
  effects: Iterable<AnyEffect>,
  failureWins: boolean,
  options?: RaceOptions
): AnyEffect =>
  withFiber((parentFiber) => {
    let isOver = false
    const entrants = Array.from(effects, (each) =>
      suspend(() => (isOver ? unit : interruptible(each)))
    )
    let left = entrants.length
    let cause: Cause<unknown> | undefined
    if (left === 0) return die(new IllegalArgumentError("Received an empty collection of effects"))

    return contest(entrants, (exit, index, racers) => {
      if (exit._tag === "Failure" && !failureWins) {
        cause = cause ? parallel(cause, exit.cause) : exit.cause
        return --left === 0 ? failCause(cause) : undefined
      }
      isOver = true
      return suspend(() => {
        options?.onWinner?.({ fiber: racers[index], index, parentFiber })
        return exit
      })
    })
  })

interface Race {
  <A2, E2, R2>(
    that: Effect<A2, E2, R2>,
    options?: RaceOptions
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A | A2, E | E2, R | R2>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>,
    options?: RaceOptions
  ): Effect<A | A2, E | E2, R | R2>
}

const ofTwo = (failureWins: boolean): Race =>
  dual(
    (args) => isEffect(args[1]),
    (self: AnyEffect, that: AnyEffect, options?: RaceOptions) =>
      compete([self, that], failureWins, options)
  )

/** The first of the two to succeed. The other is interrupted. */
export const race: Race = ofTwo(false)

/** The first of the two to end, in success or failure. The other is interrupted. */
export const raceFirst: Race = ofTwo(true)

/** The first of the effects to succeed. If none does, it fails with every reason. */
export const raceAll = <Eff extends AnyEffect>(
  all: Iterable<Eff>,
  options?: RaceOptions
): Effect<SuccessOf<Eff>, ErrorOf<Eff>, ContextOf<Eff>> => compete(all, false, options)
