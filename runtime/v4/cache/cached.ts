// Tangled from content/book/v4/cache-workings.mdx (5510a217)
import { CacheStore } from "../../concurrency/cache-store.ts"
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Exit } from "../../fiber/exit.ts"
import { map, sync, withFiber } from "../../fiber/instruction.ts"
import type { Input } from "../data/duration-input.ts"
import { lifetimeOf } from "./lifetime.ts"

type Lasting<A, E> = Input | ((exit: Exit<A, E>) => Input)

/** Like `cachedWithTTL`, with a second effect that forgets the result early. */
export const cachedInvalidateWithTTL: {
  (timeToLive: Input): <A, E, R>(self: Effect<A, E, R>) => Effect<[Effect<A, E, R>, Effect<void>]>
  <A, E>(
    timeToLive: Lasting<A, E>
  ): <R>(self: Effect<A, E, R>) => Effect<[Effect<A, E, R>, Effect<void>]>
  <A, E, R>(
    self: Effect<A, E, R>,
    timeToLive: Lasting<A, E>
  ): Effect<[Effect<A, E, R>, Effect<void>]>
} = dual(2, (self: AnyEffect, timeToLive: Lasting<unknown, unknown>) =>
  sync(() => {
    const store = new CacheStore<0, 0, unknown, unknown>({
      capacity: 1,
      lookup: () => self,
      lifetime: (exit) =>
        lifetimeOf(typeof timeToLive === "function" ? timeToLive(exit) : timeToLive),
      table: new Map()
    })
    const read = withFiber(
      (fiber) => store.find(fiber, 0)?.result(fiber) ?? store.load(fiber, 0, 0)
    )
    return [read, sync(() => store.remove(0))]
  })
)

/** An effect that runs `self` when first needed, and keeps its result for a time after it ends. */
export const cachedWithTTL: {
  (timeToLive: Input): <A, E, R>(self: Effect<A, E, R>) => Effect<Effect<A, E, R>>
  <A, E>(timeToLive: Lasting<A, E>): <R>(self: Effect<A, E, R>) => Effect<Effect<A, E, R>>
  <A, E, R>(self: Effect<A, E, R>, timeToLive: Lasting<A, E>): Effect<Effect<A, E, R>>
} = dual(2, (self: AnyEffect, timeToLive: Lasting<unknown, unknown>) =>
  map(cachedInvalidateWithTTL(self, timeToLive), ([read]) => read)
)
