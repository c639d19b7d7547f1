import fc from "fast-check"
import {
  Array as Arr,
  Data,
  Either,
  Equal,
  Number as Num,
  Option,
  Order,
  Record,
  Struct
} from "fiberbook"
import { describe, expect, test } from "vitest"
import { EqualMap } from "../../runtime/data/equal-map.ts"

const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 300 })
const days = Object.freeze(["mon", "tue", "wed"])

describe("indexes", () => {
  const atIndex = (i) => [
    Arr.get(days, i),
    Arr.removeOption(days, i),
    Arr.replaceOption(days, i, "x"),
    Arr.modifyOption(days, i, () => "x"),
    Arr.insertAt(days, i, "x")
  ]

  test.each([NaN, -1, -0.5, 4, Infinity, -Infinity])("%s is not a position", (i) => {
    expect(atIndex(i).filter(Option.isSome)).toEqual([])
    expect([
      Arr.remove(days, i),
      Arr.replace(days, i, "x"),
      Arr.modify(days, i, () => "x")
    ]).toEqual([days, days, days])
    expect(() => Arr.unsafeGet(days, i)).toThrow("out of bounds")
  })

  test.each([
    [-0, 0],
    [0.5, 0],
    [2.9, 2],
    [3.5, 3]
  ])("%s means %s", (i, whole) => {
    expect(atIndex(i)).toStrictEqual(atIndex(whole))
  })
})

describe("counts", () => {
  const cuts = (n) =>
    [
      "take",
      "takeRight",
      "drop",
      "dropRight",
      "splitAt",
      "splitNonEmptyAt",
      "split",
      "chunksOf",
      "window"
    ].map((name) => Arr[name](days, n))
  const builds = (n) => [
    Arr.allocate(n),
    Arr.makeBy(n, String),
    Arr.replicate("x", n),
    Arr.pad(days, n, "x")
  ]

  test.each([
    [NaN, 0],
    [-1, 0],
    [-Infinity, 0],
    [0.9, 0],
    [2.5, 2],
    [3.5, 3],
    [4.5, 4]
  ])("%s means %s", (n, whole) => {
    expect([cuts(n), builds(n)]).toStrictEqual([cuts(whole), builds(whole)])
  })

  test("Infinity means all there is, and no array can be that long", () => {
    expect(cuts(Infinity)).toEqual(cuts(4))
    expect(() => Arr.range(0, Infinity)).toThrow("Invalid array length")
    expect(() => Arr.pad(days, Infinity, "x")).toThrow("Invalid array length")
  })

  test.each([NaN, Infinity, -Infinity])("rotating by %s moves nothing", (n) => {
    expect(Arr.rotate(days, n)).toEqual(days)
  })
})

describe.each(["__proto__", "constructor", "toString"])("the key %s", (key) => {
  const value = [1]
  const held = { [key]: value }

  test("is written as an own property", () => {
    const results = [
      Record.set({}, key, value),
      Record.modify(held, key, () => value),
      Record.remove({ ...held, a: 1 }, "a"),
      Record.fromEntries([[key, value]]),
      Record.fromIterableBy([value], () => key),
      Record.map(held, () => value),
      Record.mapKeys({ a: value }, () => key),
      Record.mapEntries({ a: 1 }, () => [key, value]),
      Record.filter(held, () => true),
      Record.filterMap(held, Option.some),
      Record.union({}, held, () => 0),
      Struct.pick(held, key),
      Struct.omit(held, "a"),
      Struct.evolve(held, { [key]: () => value }),
      Arr.groupBy(value, () => key),
      Arr.bind(Arr.Do, key, () => [value])[0],
      Option.all({ [key]: Option.some(value) }).value,
      Either.all({ [key]: Either.right(value) }).right
    ]
    for (const result of results) {
      expect(Object.entries(result)).toEqual([[key, value]])
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
    }
  })

  test("is not found on the prototype", () => {
    expect([Record.has({}, key), Option.isSome(Record.get({}, key))]).toEqual([false, false])
    expect(
      [
        Record.modify({}, key, String),
        Record.remove(held, key),
        Struct.evolve({}, { [key]: String })
      ].flatMap(Object.keys)
    ).toEqual([])
  })
})

describe("decimals", () => {
  test("a remainder is the same at every power of ten", () => {
    expect([Num.remainder(9e-8, 3e-8), Num.remainder(7e-8, 3e-8)]).toEqual([0, 1e-8])
    check(
      fc.integer(),
      fc.integer({ min: 1, max: 9999 }),
      fc.integer({ min: -290, max: 290 }),
      (a, b, power) =>
        Num.remainder(Number(`${a}e${power}`), Number(`${b}e${power}`)) ===
        Number(`${a % b}e${power}`)
    )
  })

  test("a remainder copes with numbers far apart, zero and infinity", () => {
    const pairs = [
      [1e308, 5e-324],
      [1e23, 10],
      [1e21, 7],
      [1e-7, 1],
      [1.5, 0],
      [Infinity, 2],
      [NaN, 2],
      [1.5, -Infinity]
    ]
    expect(pairs.map(([a, b]) => Num.remainder(a, b))).toEqual([0, 0, 6, 1e-7, NaN, NaN, NaN, 1.5])
  })

  test("rounding gives the nearest decimal at every power of ten", () => {
    check(
      fc.integer({ min: 1, max: 1e6 }),
      fc.integer({ min: -290, max: 290 }),
      (n, power) => Num.round(Number(`${n}.3e${power}`), -power) === Number(`${n}e${power}`)
    )
    expect([Infinity, -Infinity, NaN, 1.9].map((places) => Num.round(1.26, places))).toEqual([
      1.26, 0, 1, 1.3
    ])
    expect([NaN, Infinity].map((n) => Num.round(n, 2))).toEqual([NaN, Infinity])
  })

  test("a power of two is its own next power", () => {
    for (let power = 2; power < Infinity; power *= 2) expect(Num.nextPow2(power)).toBe(power)
    expect([-3, NaN, Infinity].map(Num.nextPow2)).toEqual([2, NaN, Infinity])
  })
})

describe("Order laws", () => {
  const number = fc.oneof(fc.constantFrom(NaN, 0, -0, Infinity, -Infinity, 1), fc.double())
  const text = fc.string({ maxLength: 2 })

  test.each([
    ["number", Order.number, number],
    ["string", Order.string, text],
    ["boolean", Order.boolean, fc.boolean()],
    ["bigint", Order.bigint, fc.bigInt(-2n, 2n)],
    ["Date", Order.Date, number.map((n) => new Date(n))],
    ["reverse", Order.reverse(Order.number), number],
    ["array", Order.array(Order.number), fc.array(number, { maxLength: 2 })],
    [
      "struct",
      Order.struct({ a: Order.boolean, b: Order.number }),
      fc.record({ a: fc.boolean(), b: number })
    ],
    ["Option", Option.getOrder(Order.number), fc.option(number).map(Option.fromNullable)]
  ])("%s is reflexive, antisymmetric and transitive", (_, order, value) => {
    check(
      value,
      value,
      value,
      (a, b, c) =>
        order(a, a) === 0 &&
        order(a, b) === -order(b, a) &&
        (order(a, b) > 0 || order(b, c) > 0 || order(a, c) <= 0)
    )
  })

  test("a collection of orders may be an iterator", () => {
    expect(Arr.sort([3, 1, 2], Order.combineAll([Order.number].values()))).toEqual([1, 2, 3])
  })
})

describe("hashing", () => {
  const colliding = (id) => ({
    id,
    [Symbol.for("effect/Hash")]: () => 0,
    [Equal.symbol]: (that) => that.id === id
  })
  const makers = [
    Number,
    String,
    Option.some,
    (n) => new Date(n),
    (n) => new URL(`file:///${n}`),
    colliding
  ]
  const key = fc.tuple(fc.constantFrom(...makers), fc.nat(2)).map(([make, n]) => make(n))

  test("finds what comparing every pair finds", () => {
    const slowly = (a, b) => Equal.equals(a, b)
    const list = fc.array(fc.oneof(key, fc.constantFrom(NaN, -0, undefined, {})))
    check(list, list, (xs, ys) => {
      expect([Arr.union(xs, ys), Arr.intersection(xs, ys), Arr.difference(xs, ys)]).toEqual([
        Arr.unionWith(xs, ys, slowly),
        Arr.intersectionWith(slowly)(xs, ys),
        Arr.differenceWith(slowly)(xs, ys)
      ])
    })
  })

  test("the table behaves as a list of entries", () => {
    check(fc.array(fc.tuple(fc.boolean(), key), { minLength: 20, maxLength: 40 }), (steps) => {
      const table = new EqualMap()
      const entries = []
      steps.forEach(([isSet, key], value) => {
        const at = entries.findIndex(([held]) => Equal.equals(held, key))
        const answers = [
          table.has(key),
          table.get(key),
          isSet ? !table.set(key, value) : table.delete(key)
        ]
        expect(answers).toEqual([at >= 0, entries[at]?.[1], at >= 0])
        if (at < 0 && isSet) entries.push([key, value])
        else if (isSet) entries[at][1] = value
        else if (at >= 0) entries.splice(at, 1)
      })
      expect([...table]).toEqual(entries)
    })
  })

  test("compares each element about once", () => {
    let comparisons = 0
    const counted = (id) => ({
      id,
      [Symbol.for("effect/Hash")]: () => id,
      [Equal.symbol]: (that) => ++comparisons > 0 && that.id === id
    })
    for (const operation of [Arr.union, Arr.intersection, Arr.difference]) {
      comparisons = 0
      operation(Arr.makeBy(2000, counted), Arr.makeBy(2000, counted))
      expect(comparisons).toBe(2000)
    }
  })
})

test("a million elements neither overflow the stack nor take quadratic time", () => {
  const N = 1_000_000
  const xs = Arr.range(1, N)
  const results = [
    Arr.dedupe(xs),
    Arr.flatten(Arr.groupWith(xs, (a, b) => a - b < 10)),
    Arr.flatten(Arr.chunksOf(xs, 10)),
    Arr.flatten([xs]),
    Arr.rotate(xs, 7),
    Arr.appendAll([], xs),
    Arr.pad([], N, 0),
    Arr.scanRight(xs, 0, (_, n) => n).slice(1),
    Option.all(xs.map(Option.some)).value
  ]
  expect(results.map(Arr.length)).toEqual(results.map(() => N))
  expect(Arr.max(xs, Order.number)).toBe(N)
}, 60_000)

test("an iterator is read once, and a search reads no further than its answer", () => {
  expect(Arr.span(days.values(), (day) => day === "mon")).toEqual([["mon"], ["tue", "wed"]])
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) }
  expect(Arr.findFirstIndex(endless, (_, i) => i === 2).value).toBe(2)
  expect(Arr.takeWhile(endless, (_, i) => i < 2)).toEqual([1, 1])
})

test("errors whose optional message is undefined are equal", () => {
  class Declined extends Data.TaggedError("Declined")<{ message: string | undefined }> {}
  const silent = new Declined({ message: undefined })
  expect(Equal.equals(silent, new Declined({ message: undefined }))).toBe(true)
  expect(Equal.equals(silent, new Declined({ message: "no funds" }))).toBe(false)
})
