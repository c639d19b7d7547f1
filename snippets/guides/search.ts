import { Effect, FiberHandle } from "fiberbook"

type Search = (query: string, signal: AbortSignal) => Promise<Array<string>>

/** Shows results for the latest text of `input`, until the scope closes. */
const searchAsYouType = (
  input: EventTarget & { value: string },
  search: Search,
  show: (text: string) => void
) =>
  Effect.gen(function* () {
    // Each call of `run` interrupts the one before it.
    const run = yield* FiberHandle.makeRuntime<never>()

    const respond = (query: string) =>
      Effect.sleep("200 millis").pipe(
        Effect.andThen(Effect.tryPromise((signal) => search(query, signal))),
        Effect.match({
          onSuccess: (found) => show(`${query}: ${found.join(", ")}`),
          onFailure: () => show(`${query}: search is unavailable`)
        })
      )

    const onInput = () => void run(respond(input.value))
    yield* Effect.acquireRelease(
      Effect.sync(() => input.addEventListener("input", onInput)),
      () => Effect.sync(() => input.removeEventListener("input", onInput))
    )
  })

// A backend to try it on. The shorter the query, the slower the answer.
const products = ["teapot", "teaspoon", "tent", "toaster"]

const search: Search = (query, signal) =>
  new Promise((resolve, reject) => {
    console.log(`request ${query}`)
    if (query === "?") return reject(new Error("bad query"))
    const found = products.filter((name) => name.startsWith(query))
    const timer = setTimeout(resolve, 1200 / query.length, found)
    signal.addEventListener("abort", () => {
      console.log(`aborted ${query}`)
      clearTimeout(timer)
    })
  })

const program = Effect.gen(function* () {
  // In a page, this is an input element.
  const input = Object.assign(new EventTarget(), { value: "" })
  const type = (text: string, pauseMillis: number) =>
    Effect.sync(() => {
      input.value = text
      input.dispatchEvent(new Event("input"))
    }).pipe(Effect.andThen(Effect.sleep(pauseMillis)))

  yield* searchAsYouType(input, search, (text) => console.log(`shown ${text}`))

  // Only a pause in the typing sends a request.
  yield* type("t", 50)
  yield* type("te", 400)
  // Output: request te

  // The next key cancels it, so its answer can never overwrite a newer one.
  yield* type("tea", 1000)
  // Output: aborted te
  // Output: request tea
  // Output: shown tea: teapot, teaspoon

  yield* type("?", 400)
  // Output: request ?
  // Output: shown ?: search is unavailable

  // The scope closes while this one is under way.
  yield* type("to", 400)
  // Output: request to
  // Output: aborted to
})

await Effect.runPromise(Effect.scoped(program))
