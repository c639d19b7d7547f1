import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { Data, Effect, Schedule, Schema } from "fiberbook"

class Unreachable extends Data.TaggedError("Unreachable")<{ cause: unknown }> {}
class BadStatus extends Data.TaggedError("BadStatus")<{ status: number }> {}

/** One request, body included. Interrupting it aborts `signal`, which closes the connection. */
const getText = (url: string) =>
  Effect.tryPromise({
    try: async (signal) => {
      const response = await fetch(url, { signal })
      return { ok: response.ok, status: response.status, body: await response.text() }
    },
    catch: (cause) => new Unreachable({ cause })
  }).pipe(
    Effect.flatMap(({ ok, status, body }) =>
      ok ? Effect.succeed(body) : Effect.fail(new BadStatus({ status }))
    )
  )

const backoff = Schedule.exponential("50 millis").pipe(Schedule.jittered)

const getJson = <A, I>(url: string, schema: Schema.Schema<A, I>) =>
  getText(url).pipe(
    Effect.timeout("2 seconds"),
    Effect.tapError((error) => Effect.sync(() => console.log(`attempt failed: ${error._tag}`))),
    Effect.retry({
      schedule: backoff,
      times: 3,
      while: (error) => error._tag !== "BadStatus" || error.status === 429 || error.status >= 500
    }),
    Effect.flatMap(Schema.decodeUnknown(Schema.parseJson(schema)))
  )

// A server to try it on. Order 1 is refused, then left hanging, and then served.
const flakyServer = Effect.gen(function* () {
  let attempts = 0
  const server = createServer((request, response) => {
    if (request.url === "/health") response.end("ok")
    else if (request.url === "/orders/2") response.end('{ "id": 2, "cents": "free" }')
    else if (request.url !== "/orders/1") response.writeHead(404).end()
    else if (++attempts === 1) response.writeHead(503).end()
    else if (attempts > 2) response.end('{ "id": 1, "cents": 4200 }')
  })
  yield* Effect.acquireRelease(
    Effect.promise(() => once(server.listen(0, "127.0.0.1"), "listening")),
    () => Effect.sync(() => server.close().closeAllConnections())
  )
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  yield* getText(`${origin}/health`)
  return origin
})

const Order = Schema.Struct({ id: Schema.Int, cents: Schema.Int })

const program = Effect.gen(function* () {
  const origin = yield* flakyServer

  const describeOrder = (id: number) =>
    getJson(`${origin}/orders/${id}`, Order).pipe(
      Effect.map((order) => `order ${id} costs ${order.cents}`),
      Effect.catchTags({
        BadStatus: ({ status }) => Effect.succeed(`order ${id}: status ${status}`),
        ParseError: () => Effect.succeed(`order ${id}: the reply is not an order`)
      })
    )

  console.log(yield* describeOrder(1))
  // Output: attempt failed: BadStatus
  // Output: attempt failed: TimeoutException
  // Output: order 1 costs 4200

  console.log(yield* describeOrder(2))
  // Output: order 2: the reply is not an order

  console.log(yield* describeOrder(3))
  // Output: attempt failed: BadStatus
  // Output: order 3: status 404
})

await Effect.runPromise(Effect.scoped(program))
