import { once } from "node:events"
import { createServer, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { Effect, Fiber, Runtime } from "fiberbook"

const say = (text: string) => Effect.sync(() => console.log(text))

/** Succeeds at the first signal. The listeners then go, so a second signal kills the process. */
const stopRequested = Effect.async<void>((resume) => {
  const unlisten = () => void process.off("SIGINT", stop).off("SIGTERM", stop)
  const stop = () => {
    unlisten()
    resume(Effect.void)
  }
  process.on("SIGINT", stop).on("SIGTERM", stop)
  return Effect.sync(unlisten)
})

/** Serves until the scope closes, then gives the requests under way a second to finish. */
const serve = (handle: (path: string) => Effect.Effect<string>) =>
  Effect.gen(function* () {
    const runFork = Runtime.runFork(yield* Effect.runtime())
    const requests = new Set<Fiber.RuntimeFiber<unknown>>()

    const respond = (path: string, response: ServerResponse) =>
      handle(path).pipe(
        Effect.map((body) => response.end(body)),
        Effect.onInterrupt(() => Effect.sync(() => response.writeHead(503).end("shutting down"))),
        Effect.catchAllDefect((defect) =>
          Effect.logError(defect).pipe(Effect.map(() => response.writeHead(500).end()))
        )
      )

    const server = createServer((request, response) => {
      const fiber = runFork(respond(request.url ?? "/", response))
      requests.add(fiber)
      fiber.addObserver(() => requests.delete(fiber))
    })

    const drain = Effect.gen(function* () {
      server.close()
      yield* say(`stopped listening, with ${requests.size} requests under way`)
      yield* Fiber.awaitAll([...requests]).pipe(
        Effect.timeoutOption("1 second"),
        Effect.interruptible
      )
      yield* Fiber.interruptAll([...requests])
      server.closeAllConnections()
    })

    yield* Effect.acquireRelease(
      Effect.promise(() => once(server.listen(0, "127.0.0.1"), "listening")),
      // A fiber of its own lets the timeout work even if this one is being interrupted.
      () => Effect.flatMap(Effect.forkDaemon(drain), Fiber.join)
    )
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  })

// An application to try it on. A checkout takes a moment, and a report never ends.
const bothArrived = Effect.runSync(Effect.makeLatch())
let arrived = 0
const handle = (path: string) =>
  Effect.gen(function* () {
    // Stand in for `kill`, once both requests are in.
    if (++arrived === 2) {
      process.emit("SIGTERM")
      yield* bothArrived.open
    }
    yield* bothArrived.await
    yield* path === "/checkout" ? Effect.sleep("300 millis") : Effect.never
    yield* say(`finished ${path}`)
    return "thank you"
  }).pipe(Effect.onInterrupt(() => say(`gave up on ${path}`)))

const get = (url: string) =>
  fetch(url).then(async (response) => `${response.status} ${await response.text()}`)

const main = Effect.gen(function* () {
  yield* Effect.acquireRelease(say("database opened"), () => say("database closed"))
  const origin = yield* serve(handle)
  const replies = Promise.all([get(`${origin}/checkout`), get(`${origin}/report`)])
  yield* stopRequested
  return { replies }
})

const { replies } = await Effect.runPromise(Effect.scoped(main))
/* Output:
database opened
stopped listening, with 2 requests under way
finished /checkout
gave up on /report
database closed
*/

await replies // => ["200 thank you", "503 shutting down"]
