import assert from "node:assert/strict"
import { Context, Data, Effect, Fiber, Layer, Schedule, TestClock, TestContext } from "fiberbook"

class MailError extends Data.TaggedError("MailError") {}

class Mailer extends Context.Tag("Mailer")<
  Mailer,
  { readonly send: (to: string) => Effect.Effect<void, MailError> }
>() {}

/** The code under test: wait a day, then send a reminder, with two more tries an hour apart. */
const remind = (customer: string) =>
  Effect.gen(function* () {
    const mailer = yield* Mailer
    yield* Effect.sleep("1 day")
    yield* mailer
      .send(customer)
      .pipe(Effect.retry({ schedule: Schedule.spaced("1 hour"), times: 2 }))
  })

/** A mailer that fails a given number of times, and records what it sends after that. */
const fakeMailer = (failures: number) => {
  const sent: Array<string> = []
  const layer = Layer.succeed(Mailer, {
    send: (to) =>
      Effect.suspend(() =>
        failures-- > 0 ? Effect.fail(new MailError()) : Effect.sync(() => void sent.push(to))
      )
  })
  return { sent, layer }
}

const runTest = async <A, E>(name: string, test: Effect.Effect<A, E>) => {
  await Effect.runPromise(Effect.provide(test, TestContext.TestContext))
  console.log(`ok: ${name}`)
}

await runTest(
  "sends once, an hour after a failure",
  Effect.gen(function* () {
    const { sent, layer } = fakeMailer(1)
    const reminder = yield* Effect.fork(Effect.provide(remind("ada"), layer))

    yield* TestClock.adjust("1 day")
    assert.deepEqual(sent, [])
    yield* TestClock.adjust("1 hour")
    assert.deepEqual(sent, ["ada"])
    yield* Fiber.join(reminder)
  })
)
// Output: ok: sends once, an hour after a failure

await runTest(
  "gives up after the third failure",
  Effect.gen(function* () {
    const { sent, layer } = fakeMailer(3)
    const reminder = yield* Effect.fork(Effect.provide(remind("ada"), layer))

    yield* TestClock.adjust("1 week")
    const error = yield* Effect.flip(Fiber.join(reminder))
    assert.equal(error._tag, "MailError")
    assert.deepEqual(sent, [])
  })
)
// Output: ok: gives up after the third failure
