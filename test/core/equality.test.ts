import * as Either3 from "effect3/Either"
import * as Equal3 from "effect3/Equal"
import * as Hash3 from "effect3/Hash"
import * as Option3 from "effect3/Option"
import fc from "fast-check"
import { Either, Equal, Hash, Option } from "fiberbook"
import { describe, expect, test } from "vitest"

const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 500 })

const ours = { Option, Either }
const theirs = { Option: Option3, Either: Either3 }

/** Values as functions of a library, so that each can be built twice, or in either library. */
const recipes = (leaf) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf.map(
        (value) => () =>
          value instanceof Date ? new Date(value) : value instanceof URL ? new URL(value) : value
      ),
      fc.constant((lib) => lib.Option.none()),
      tie("value").map((inner) => (lib) => lib.Option.some(inner(lib))),
      tie("value").map((inner) => (lib) => lib.Either.left(inner(lib))),
      tie("value").map((inner) => (lib) => lib.Either.right(inner(lib)))
    )
  })).value

const few = recipes(
  fc.constantFrom(0, -0, "0", null, new Date(0), new Date(NaN), new URL("file:///a"))
)
const number = fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.double(), fc.float())
const primitive = fc.oneof(
  number,
  fc.fullUnicodeString(),
  fc.bigInt(),
  fc.constantFrom(true, false, null, undefined, Symbol("a"))
)

describe("laws", () => {
  test("a value equals a second copy of itself, and shares its hash", () => {
    check(
      fc.oneof(few, recipes(primitive.filter((value) => !Number.isNaN(value)))),
      (make) =>
        Equal.equals(make(ours), make(ours)) && Hash.hash(make(ours)) === Hash.hash(make(ours))
    )
  })

  test("equality is symmetric and transitive, and implies equal hashes", () => {
    const values = fc.sample(few, { seed: 3, numRuns: 80 }).map((make) => make(ours))
    const peers = (a) => values.map((b) => Equal.equals(a, b)).join()
    for (const a of values) {
      for (const b of values.filter((b) => Equal.equals(a, b))) {
        expect([peers(b), Hash.hash(b)]).toEqual([peers(a), Hash.hash(a)])
      }
    }
  })

  test("a structure's hash ignores the order of its fields", () => {
    check(
      fc.dictionary(fc.string(), primitive),
      (fields) =>
        Hash.structure(fields) ===
        Hash.structure(Object.fromEntries(Object.entries(fields).reverse()))
    )
  })

  test("an object's hash survives changes, and a cached hash stays out of sight", () => {
    const order = { count: 1 }
    const before = Hash.hash(order)
    order.count++
    expect(Hash.hash(order)).toBe(before)
    expect([Hash.cached(order, 7), Hash.hash(order), Reflect.ownKeys({ ...order })]).toEqual([
      7,
      7,
      ["count"]
    ])
    expect(Hash.cached(Object.freeze({}))(7)).toBe(7)
  })
})

describe("beside effect 3.22.6", () => {
  test.each([
    ["number", number],
    ["string", fc.fullUnicodeString()],
    ["optimize", fc.integer()],
    ["array", fc.array(primitive)],
    [
      "hash",
      fc.oneof(
        primitive,
        fc.date({ noInvalidDate: true }),
        fc.nat().map((n) => new URL(`file:///${n}`))
      )
    ]
  ])("Hash.%s gives the same numbers", (name, input) => {
    check(input, (value) => void expect(Hash[name](value)).toBe(Hash3[name](value)))
  })

  test("Hash.combine gives the same numbers", () => {
    check(fc.integer(), fc.integer(), (a, b) => Hash.combine(a)(b) === Hash3.combine(a)(b))
  })

  test("Options and Eithers have the same hashes", () => {
    check(
      recipes(primitive),
      (make) => void expect(Hash.hash(make(ours))).toBe(Hash3.hash(make(theirs)))
    )
  })

  test("the same pairs are equal", () => {
    check(
      few,
      few,
      (a, b) => Equal.equals(a(ours), b(ours)) === Equal3.equals(a(theirs), b(theirs))
    )
  })
})
