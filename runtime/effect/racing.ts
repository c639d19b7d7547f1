// Tangled from content/book/effect/racing.mdx (553953c3)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../core/effect-type.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { dual } from "../core/function.ts"
import { type Cause, parallel } from "../fiber/cause.ts"
import { die, type Exit, failCause, unit } from "../fiber/exit.ts"
import type { Fiber } from "../fiber/fiber-type.ts"
import { type FiberRuntime, stopAll } from "../fiber/fiber.ts"
import { onExit, suspend, withFiber } from "../fiber/instruction.ts"
import { interruptible } from "../fiber/mask.ts"
import { awaitVerdict, contest, type Judge } from "./contest.ts"

const firstSuccessOfTwo: Judge = (exit, _, [{ exit: left }, { exit: right }]) => {
  if (exit._tag === "Success") return exit
  if (left?._tag !== "Failure" || right?._tag !== "Failure") return undefined
  return failCause(parallel(left.cause, right.cause))
}

/** Gives the first success of the two, and interrupts the other. Fails only if both do. */
export const race: {
  <A2, E2, R2>(
    that: Effect<A2, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyEffect, that: AnyEffect) =>
  suspend(() => contest([self, that], firstSuccessOfTwo))
)

/** Ends as the first of the two to end, and interrupts the other. */
export const raceFirst: {
  <A2, E2, R2>(
    that: Effect<A2, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyEffect, that: AnyEffect) =>
  suspend(() => contest([self, that], (exit) => exit))
)

/** Gives the first success, and interrupts the rest. Fails only if all do. None is a defect. */
export const raceAll = <Eff extends Effect<any, any, any>>(
  all: Iterable<Eff>
): Effect<SuccessOf<Eff>, ErrorOf<Eff>, ContextOf<Eff>> =>
  suspend(() => {
    let won = false
    const effects = Array.from(all, (each) =>
      suspend((): AnyEffect => (won ? unit : interruptible(each)))
    )
    let left = effects.length
    let cause: Cause<unknown> | undefined
    if (left === 0)
      return die(new IllegalArgumentException("Received an empty collection of effects"))
    return contest(effects, (exit) => {
      if (exit._tag === "Success") {
        won = true
        return exit
      }
      cause = cause ? parallel(exit.cause, cause) : exit.cause
      return --left === 0 ? failCause(cause) : undefined
    })
  })

interface Finishes<A, E, A1, E1, OnSelf, OnOther> {
  readonly onSelfDone: (exit: Exit<A, E>, fiber: Fiber<A1, E1>) => OnSelf
  readonly onOtherDone: (exit: Exit<A1, E1>, fiber: Fiber<A, E>) => OnOther
}

/** Runs both, and goes on with a handler that gets the first Exit and the other, running fiber. */
export const raceWith: {
  <A1, E1, R1, E, A, A2, E2, R2, A3, E3, R3>(
    other: Effect<A1, E1, R1>,
    options: Finishes<A, E, A1, E1, Effect<A2, E2, R2>, Effect<A3, E3, R3>>
  ): <R>(self: Effect<A, E, R>) => Effect<A2 | A3, E2 | E3, R1 | R2 | R3 | R>
  <A, E, R, A1, E1, R1, A2, E2, R2, A3, E3, R3>(
    self: Effect<A, E, R>,
    other: Effect<A1, E1, R1>,
    options: Finishes<A, E, A1, E1, Effect<A2, E2, R2>, Effect<A3, E3, R3>>
  ): Effect<A2 | A3, E2 | E3, R | R1 | R2 | R3>
} = dual(
  3,
  (self: AnyEffect, other: AnyEffect, on: Finishes<any, any, any, any, AnyEffect, AnyEffect>) =>
    suspend(() => {
      const racers: Array<FiberRuntime> = []
      let handedOver = false
      const judge: Judge = (exit, index) =>
        suspend(() => {
          handedOver = true
          return index === 0 ? on.onSelfDone(exit, racers[1]) : on.onOtherDone(exit, racers[0])
        })
      const start = withFiber((caller) => awaitVerdict(caller, [self, other], racers, judge))
      return onExit(start, () => (handedOver ? unit : withFiber(stopAll, racers)))
    })
)
