// Tangled from content/book/concurrency/cached.mdx (6bd2e8a4)
import type { Effect } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import { type DurationInput, toMillis } from "../data/duration/input.ts"
import { EqualMap } from "../data/equal-map.ts"
import { nowMillis } from "../effect/clock.ts"
import type { Context } from "../fiber/context.ts"
import { type Exit, succeed, unit } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { flatMap, suspend, sync, withFiber } from "../fiber/instruction.ts"
import { Flight } from "./flight.ts"

class Memo<A, E> {
  private exit: Exit<A, E> | undefined = undefined
  private flight: Flight<A, E> | undefined = undefined

  get isFinished(): boolean {
    return this.exit !== undefined
  }

  get isEmpty(): boolean {
    return this.exit === undefined && this.flight === undefined
  }

  read(fiber: FiberRuntime, work: Effect<A, E, any>, services?: Context<never>): Effect<A, E> {
    if (!this.isEmpty) return this.exit ?? this.flight!.join(fiber)
    const flight = new Flight<A, E>(fiber, services, (exit) => {
      if (this.flight === flight) this.reset(exit)
    })
    return (this.flight = flight).launch(identity, work)
  }

  reset(exit?: Exit<A, E>): void {
    this.exit = exit
    this.flight = undefined
  }
}

const memoize = <A, E, R>(work: Effect<A, E, R>): Effect<A, E, R> => {
  const memo = new Memo<A, E>()
  return withFiber((fiber) => memo.read(fiber, work))
}

/** Gives an effect that runs `self` when it is first needed, and from then on ends the same way. */
export const cached = <A, E, R>(self: Effect<A, E, R>): Effect<Effect<A, E, R>> =>
  sync(() => memoize(self))

/** Gives a function that runs `f` once for each argument, as compared by `eq` or `Equal.equals`. */
export const cachedFunction = <A, B, E, R>(
  f: (a: A) => Effect<B, E, R>,
  eq?: (self: A, that: A) => boolean
): Effect<(a: A) => Effect<B, E, R>> =>
  sync(() => {
    const memos = new EqualMap<A, Effect<B, E, R>>()
    const find = (argument: A): Effect<B, E, R> | undefined => {
      if (eq === undefined) return memos.get(argument)
      for (const [seen, memo] of unhashed) if (eq(seen, argument)) return memo
      return undefined
    }
    const unhashed: Array<[A, Effect<B, E, R>]> = []
    const add = (argument: A): Effect<B, E, R> => {
      const memo = memoize(suspend(() => f(argument)))
      if (eq === undefined) memos.set(argument, memo)
      else unhashed.push([argument, memo])
      return memo
    }
    return (argument) => suspend(() => find(argument) ?? add(argument))
  })

/** Gives an effect that runs `self` the first time, and does nothing after that. */
export const once = <A, E, R>(self: Effect<A, E, R>): Effect<Effect<void, E, R>> =>
  sync(() => {
    let started = false
    return suspend(() => {
      if (started) return unit
      started = true
      return flatMap(self, () => unit)
    })
  })

/** Like `cachedWithTTL`, and also gives an effect that forgets the result. */
export const cachedInvalidateWithTTL: {
  (
    timeToLive: DurationInput
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<[Effect<A, E>, Effect<void>], never, R>
  <A, E, R>(
    self: Effect<A, E, R>,
    timeToLive: DurationInput
  ): Effect<[Effect<A, E>, Effect<void>], never, R>
} = dual(2, <A, E>(self: Effect<A, E>, timeToLive: DurationInput) =>
  withFiber(({ context }) => {
    const lifetime = toMillis(timeToLive)
    const memo = new Memo<A, E>()
    let expiresAt = 0
    const read = withFiber((fiber) => {
      const now = nowMillis(fiber)
      if (memo.isFinished && now >= expiresAt) memo.reset()
      if (memo.isEmpty) expiresAt = now + lifetime
      return memo.read(fiber, self, context)
    })
    return succeed([read, sync(() => memo.reset())])
  })
)

/** Like `cached`, but runs `self` again once `timeToLive` has passed since the last run began. */
export const cachedWithTTL: {
  (timeToLive: DurationInput): <A, E, R>(self: Effect<A, E, R>) => Effect<Effect<A, E>, never, R>
  <A, E, R>(self: Effect<A, E, R>, timeToLive: DurationInput): Effect<Effect<A, E>, never, R>
} = dual(2, <A, E>(self: Effect<A, E>, timeToLive: DurationInput) =>
  flatMap(cachedInvalidateWithTTL(self, timeToLive), ([read]) => succeed(read))
)
