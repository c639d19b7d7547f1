import * as Real from "effect4/Equal"
import fc from "fast-check"
import * as V3 from "fiberbook"
import { Cause, Data, Duration, Equal, Exit, Hash, Option, Redacted, Result } from "fiberbook/v4"
import { expect, test } from "vitest"

// Few leaves, so that equal pairs are common.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, -0, NaN, "a", null, undefined, 1n),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b"), tie("value"), { noNullPrototype: true }),
    fc.array(tie("value"), { maxLength: 2 }).map((members) => new Set(members)),
    fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 2 }).map((pairs) => new Map(pairs)),
    fc.constantFrom(0, 1).map((time) => new Date(time))
  )
}))
const seeded = { seed: 4, numRuns: 600 }

test("agrees with effect 4.2.1, and equal values hash alike", () => {
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(Equal.equals(a, b)).toBe(Real.equals(a, b))
      expect(Equal.equals(a, structuredClone(a))).toBe(true)
      expect(Hash.hash(structuredClone(a))).toBe(Hash.hash(a))
    }),
    seeded
  )
})

class Holder extends Data.Class {}
class Failure extends Data.TaggedError("Failure") {}

test.each([
  ["Option", Option.some],
  ["Result", Result.fail],
  ["Either", V3.Either.right],
  ["Exit", Exit.fail],
  ["Cause", Cause.die],
  ["Redacted", Redacted.make],
  ["Chunk", V3.Chunk.of],
  ["List", V3.List.of],
  ["HashSet", (x) => V3.HashSet.make(x, { other: 1 })],
  ["HashMap", (x) => V3.HashMap.make(["key", x])],
  ["Data.Class", (x) => new Holder({ x })],
  ["Data.TaggedError", (x) => new Failure({ x })],
  ["Data.tuple", V3.Data.tuple]
])("looks inside %s", (_, wrap) => {
  expect(Equal.equals(wrap({ id: [1] }), wrap({ id: [1] }))).toBe(true)
  expect(Hash.hash(wrap({ id: [1] }))).toBe(Hash.hash(wrap({ id: [1] })))
  expect(Equal.equals(wrap({ id: [1] }), wrap({ id: [2] }))).toBe(false)
})

test("tells containers of the same content apart", () => {
  const kinds = [
    Option.some,
    Result.succeed,
    Result.fail,
    Exit.succeed,
    V3.Either.right,
    V3.Chunk.of,
    Array.of
  ]
  for (const a of kinds) for (const b of kinds) expect(Equal.equals(a(1), b(1))).toBe(a === b)
})

test("an object's keys must match, whatever it inherits", () => {
  expect(Equal.equals({ toString: Object.prototype.toString }, { other: 1 })).toBe(false)
  expect(Equal.equals({ a: undefined }, { b: undefined })).toBe(false)
})

test("ends on cycles, also through sets", () => {
  const ring = (names) => {
    const nodes = names.map((name) => ({ name, next: new Set() }))
    nodes.forEach((node, i) => node.next.add(nodes[(i + 1) % nodes.length]))
    return nodes[0]
  }
  expect(Equal.equals(ring(["a"]), ring(["a", "a"]))).toBe(true)
  expect(Hash.hash(ring(["a"]))).toBe(Hash.hash(ring(["a", "a"])))
  expect(Equal.equals(ring(["a"]), ring([..."aaaaaaaaaaaa", "b"]))).toBe(false)
})

test("needs no stack for depth", () => {
  const nest = (leaf) => Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), leaf)
  expect(Equal.equals(nest(1), nest(1))).toBe(true)
  expect(Equal.equals(nest(1), nest(2))).toBe(false)
})

test("durations of the two APIs are equal under both", () => {
  for (const { equals } of [Equal, V3.Equal]) {
    expect(equals(Duration.millis(1.5), V3.Duration.micros(1500n))).toBe(true)
    expect(equals(V3.Duration.infinity, Duration.infinity)).toBe(true)
    expect(equals(V3.Duration.zero, Duration.millis(-1))).toBe(false)
  }
})
