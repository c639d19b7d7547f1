import { Cache, Effect, Exit, Fiber } from "fiberbook"

const program = Effect.gen(function* () {
  const prices = yield* Cache.make({
    capacity: 10,
    timeToLive: "1 minute",
    lookup: (_sku: string) => Effect.as(Effect.sleep("3 seconds"), 450)
  })

  // The first customer starts the lookup, and gives up after a second.
  yield* Effect.fork(Effect.timeout(prices.get("tea"), "1 second"))
  yield* Effect.sleep("500 millis")

  // The second is willing to wait.
  const patient = yield* Effect.fork(prices.get("tea"))
  const outcome = yield* Fiber.await(patient)
  Exit.getOrElse(outcome, () => "cancelled") // => 450
})

await Effect.runPromise(program)
