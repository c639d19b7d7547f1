import * as Real from "effect3/Duration"
import fc from "fast-check"
import { Duration, Equal, Option } from "fiberbook"
import { expect, test } from "vitest"

const seeded = { seed: 3, numRuns: 300 }

const units = ["nanos", "micros", "milli", "seconds", "minute", "hours"]
const amount = fc.oneof(
  fc.integer({ min: -5, max: 2000 }),
  fc.nat(8000).map((n) => n / 8)
)
const input = fc.oneof(
  amount,
  fc.constantFrom(0, NaN, Infinity, -Infinity),
  fc.bigInt(-5n, 10n ** 15n),
  fc.tuple(fc.nat(1000), fc.nat(999_999_999)),
  fc.tuple(amount, fc.constantFrom(...units)).map((parts) => parts.join(" "))
)
const print = (value) =>
  JSON.stringify(value, (_, field) => (typeof field === "object" ? field : String(field)))

test("results are those of effect 3.22.6", () => {
  const results = (D, a, b, factor) => [
    ..."decode toMillis toSeconds toMinutes toHours toNanos toHrTime parts format formatIso"
      .split(" ")
      .map((name) => [name, print(D[name](a))]),
    ..."sum subtract min max equals lessThan greaterThanOrEqualTo"
      .split(" ")
      .map((name) => [name, print(D[name](a, b))]),
    ..."times divide unsafeDivide".split(" ").map((name) => [name, print(D[name](a, factor))])
  ]
  fc.assert(
    fc.property(input, input, fc.integer({ min: -1, max: 9 }), (...args) => {
      expect(results(Duration, ...args)).toEqual(results(Real, ...args))
    }),
    seeded
  )
})

test("ISO text and arithmetic are exact at any length", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 20n), fc.nat(), (nanos, millis) => {
      const read = Option.getOrThrow(Duration.fromIso(Duration.unsafeFormatIso(nanos)))
      expect(Equal.equals(read, Duration.nanos(nanos))).toBe(true)
      expect(Duration.unsafeToNanos(Duration.subtract(Duration.sum(nanos, millis), millis))).toBe(
        nanos
      )
    }),
    seeded
  )
})

test.each([["soon"], ["1second"], ["1 secondss"], [null], [undefined], [{}], [[1]], [["1", 2]]])(
  "%j is refused, and named as the cause",
  (bad) => {
    expect(Option.isNone(Duration.decodeUnknown(bad))).toBe(true)
    expect(() => Duration.toMillis(bad)).toThrow(
      expect.objectContaining({ message: "Invalid DurationInput", cause: bad })
    )
  }
)
