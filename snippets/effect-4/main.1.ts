import { Effect, Either } from "fiberbook"
import { readOrder } from "./order.v3.ts"
import { requests } from "./requests.ts"
import { Stock, StockLive } from "./stock.v4.ts"
// ---cut-after---

const place = (body: string) =>
  Effect.gen(function* () {
    const { item, quantity, deliverOn } = yield* readOrder(body)
    const stock = yield* Stock
    yield* stock.reserve(item, quantity)
    return `${quantity} ${item} on ${deliverOn.toISOString().slice(0, 10)}`
  })

const main = Effect.gen(function* () {
  for (const body of requests) {
    const outcome = yield* Effect.either(place(body))
    console.log(Either.isRight(outcome) ? outcome.right : `refused: ${outcome.left._tag}`)
  }
})

await Effect.runPromise(Effect.provide(main, StockLive))
// Output: 2 tea on 2030-05-01
// Output: refused: SoldOut
// Output: refused: BadOrder
// Output: stock closed
