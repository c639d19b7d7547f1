import { Data, Effect, ManagedRuntime, Schema } from "fiberbook"
import { Hono } from "hono"

class SoldOut extends Data.TaggedError("SoldOut")<{ left: number }> {}

class Stock extends Effect.Service<Stock>()("Stock", {
  scoped: Effect.gen(function* () {
    console.log("stock opened")
    yield* Effect.addFinalizer(() => Effect.sync(() => console.log("stock closed")))
    let left = 5
    const reserve = (quantity: number) =>
      Effect.suspend(() =>
        quantity > left ? Effect.fail(new SoldOut({ left })) : Effect.succeed((left -= quantity))
      )
    return { reserve }
  })
}) {}

const Order = Schema.parseJson(Schema.Struct({ quantity: Schema.Int.pipe(Schema.positive()) }))

const placeOrder = (body: string) =>
  Effect.gen(function* () {
    const { quantity } = yield* Schema.decodeUnknown(Order)(body)
    const stock = yield* Stock
    return Response.json({ left: yield* stock.reserve(quantity) }, { status: 201 })
  }).pipe(
    Effect.catchTags({
      ParseError: () => Effect.succeed(Response.json({ error: "not an order" }, { status: 400 })),
      SoldOut: ({ left }) =>
        Effect.succeed(Response.json({ error: "sold out", left }, { status: 409 }))
    })
  )

// One runtime for the whole application. It builds its services at the first request.
const runtime = ManagedRuntime.make(Stock.Default)

/** Accepts only a handler that has turned each of its errors into a response. */
const respond = (request: Request, handler: Effect.Effect<Response, never, Stock>) =>
  runtime.runPromise(handler, { signal: request.signal })

const app = new Hono()
app.post("/orders", async ({ req }) => respond(req.raw, placeOrder(await req.text())))

const post = async (body: string) => {
  const response = await app.request("/orders", { method: "POST", body })
  console.log(response.status, await response.text())
}

await post('{ "quantity": 3 }')
// Output: stock opened
// Output: 201 {"left":2}
await post('{ "quantity": 3 }')
// Output: 409 {"error":"sold out","left":2}
await post('{ "quantity": -1 }')
// Output: 400 {"error":"not an order"}

await runtime.dispose()
// Output: stock closed
