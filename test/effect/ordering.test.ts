import * as Cause from "effect3/Cause"
import * as Effect from "effect3/Effect"
import * as ours from "fiberbook"
import { describe, expect, test } from "vitest"

describe.each([
  ["Fiberbook", ours],
  ["Effect", { Cause, Effect }]
])("%s", (_, { Cause, Effect }) => {
  const visit = (options, change) => {
    const items = [1, 2, 3, 4, 5]
    const seen = []
    const step = (item) =>
      Effect.sync(() => {
        if (seen.push(item) === 1) change(items)
        return item
      })
    return { results: Effect.runSync(Effect.forEach(items, step, options)), seen }
  }

  test("a sequential forEach follows changes to its array", () => {
    expect(visit({}, (items) => items.push(6)).results).toEqual([1, 2, 3, 4, 5, 6])
    expect(visit({}, (items) => items.pop()).seen).toEqual([1, 2, 3, 4])
  })

  test.each([2, 3, "unbounded"])("with concurrency %s, a copy starts in order", (concurrency) => {
    expect(visit({ concurrency }, (items) => items.push(6)).seen).toEqual([1, 2, 3, 4, 5])
  })

  test("tapDefect keeps the way in which the defects were joined", () => {
    const cause = Cause.parallel(Cause.die(1), Cause.sequential(Cause.fail("x"), Cause.die(2)))
    let seen
    Effect.runSyncExit(Effect.tapDefect(Effect.failCause(cause), (c) => Effect.succeed((seen = c))))
    expect(seen.toJSON()).toEqual(Cause.parallel(Cause.die(1), Cause.die(2)).toJSON())
  })

  test("an invalid timeout is a defect even if the work needs no waiting", async () => {
    const program = Effect.timeout(Effect.succeed(1), "soon")
    await expect(Effect.runPromise(program)).rejects.toThrow("Invalid DurationInput")
  })
})

test("the results of a forEach whose array shrinks have no holes", () => {
  const items = [1, 2, 3]
  const program = ours.Effect.forEach(items, () => ours.Effect.sync(() => items.pop()))
  expect(ours.Effect.runSync(program)).toStrictEqual([3, 2])
})
