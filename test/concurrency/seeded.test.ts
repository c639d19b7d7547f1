import { Effect, Fiber } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

test("finds a lost update, and names its seed", () => {
  const racy = function* () {
    let count = 0
    const read = Effect.sync(() => count)
    const bump = Effect.flatMap(read, (seen) => Effect.sync(() => (count = seen + 1)))
    for (const fiber of [yield* Effect.fork(bump), yield* Effect.fork(bump)]) yield* fiber
    expect(count).toBe(2)
  }
  expect(() => explore(racy)).toThrow(/SEED=\d+, no interrupt: expected 1 to be 2/)
})

test("interrupts a victim at every step", () => {
  const reached = new Set()
  const scenario = function* ({ victim }) {
    let steps = 0
    const walk = Effect.gen(function* () {
      for (let i = 0; i < 5; i++) yield* Effect.sync(() => steps++)
    })
    yield* (yield* victim(walk)).await
    reached.add(steps)
  }
  explore(scenario, { schedules: 1 })
  expect(reached).toEqual(new Set([0, 1, 2, 3, 4, 5]))
})

test("reports a hang, and a program that never ends", () => {
  const spin = () => Effect.flatMap(Effect.yieldNow(), spin)
  expect(() => explore(() => Effect.async(() => {}))).toThrow("SEED=0, no interrupt: Hang")
  expect(() => explore(spin)).toThrow("Still running")
})

test("no finalizer is skipped or doubled, in a fiber or its child", () => {
  explore(function* ({ victim }) {
    const log = []
    const guarded = (name, body) =>
      Effect.uninterruptibleMask((restore) => {
        log.push(`+${name}`)
        const release = Effect.map(Effect.yieldNow(), () => log.push(`-${name}`))
        return Effect.ensuring(restore(body), release)
      })
    const child = Effect.flatMap(Effect.fork(guarded("child", Effect.yieldNow())), Fiber.join)
    yield* (yield* victim(guarded("outer", guarded("inner", child)))).await
    const named = (sign) => log.filter((line) => line[0] === sign).map((line) => line.slice(1))
    expect(named("-").sort()).toEqual(named("+").sort())
    expect(log.indexOf("-inner")).toBeLessThanOrEqual(log.indexOf("-outer"))
  })
})
