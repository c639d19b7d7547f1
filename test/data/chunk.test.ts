import * as Real from "effect3/Chunk"
import fc from "fast-check"
import { Chunk, Equal, Hash, List, Option, Order } from "fiberbook"
import { expect, test } from "vitest"

const seeded = { seed: 3, numRuns: 150 }
const upTo = (length, from = 0) => Array.from({ length }, (_, i) => from + i)

/** The rope's height, after checking its lengths and balance. */
const heightOf = (rope) => {
  if (rope.height === 0) return 0
  const [left, right] = [heightOf(rope.left), heightOf(rope.right)]
  const isSound =
    Math.abs(left - right) <= 1 &&
    rope.height === Math.max(left, right) + 1 &&
    Math.min(rope.left.length, rope.right.length) > 0 &&
    rope.length === rope.left.length + rope.right.length
  if (!isSound) throw new Error(`A branch of ${rope.length} elements is unsound`)
  return rope.height
}

// Each step works on a Chunk and its model, and may use a second pair and a number.
const steps = {
  append: ([chunk, items], _, n) => [
    upTo(n, -n).reduce((c, i) => Chunk.append(c, i), chunk),
    [...items, ...upTo(n, -n)]
  ],
  prepend: ([chunk, items], _, n) => [
    upTo(n).reduce((c, i) => Chunk.prepend(c, i), chunk),
    [...upTo(n).reverse(), ...items]
  ],
  appendAll: ([chunk, items], [other, more]) => [
    Chunk.appendAll(chunk, other),
    [...items, ...more]
  ],
  prependAll: ([chunk, items], [other, more]) => [
    Chunk.prependAll(chunk, other),
    [...more, ...items]
  ],
  take: ([chunk, items], _, n) => [Chunk.take(chunk, n), items.slice(0, n)],
  drop: ([chunk, items], _, n) => [Chunk.drop(chunk, n), items.slice(n)],
  takeRight: ([chunk, items], _, n) => [
    Chunk.takeRight(chunk, n),
    items.filter((_, i) => i >= items.length - n)
  ],
  dropRight: ([chunk, items], _, n) => [
    Chunk.dropRight(chunk, n),
    items.filter((_, i) => i < items.length - n)
  ],
  replace: ([chunk, items], _, n) => [
    Chunk.replace(chunk, n, 0.5),
    items.map((item, i) => (i === n ? 0.5 : item))
  ],
  remove: ([chunk, items], _, n) => [Chunk.remove(chunk, n), items.filter((_, i) => i !== n)],
  flatten: ([chunk, items]) => [Chunk.unsafeFromArray(Chunk.toReadonlyArray(chunk)), items]
}

test("every version of a Chunk agrees with an array, and stays balanced", () => {
  const age = fc.oneof(fc.constant(0), fc.nat(20))
  const step = fc.tuple(
    fc.constantFrom(...Object.values(steps)),
    age,
    age,
    fc.oneof(fc.nat(3), fc.nat(300))
  )
  fc.assert(
    fc.property(fc.nat(100), fc.array(step, { maxLength: 25, size: "max" }), (length, script) => {
      const versions = [[Chunk.fromIterable(upTo(length)), upTo(length)]]
      const back = (age) => versions.at(-1 - (age % versions.length))
      for (const [run, first, second, n] of script) versions.push(run(back(first), back(second), n))
      for (const [chunk, items] of versions) {
        heightOf(chunk.body)
        expect(chunk.length).toBe(items.length)
        expect(items.findIndex((item, i) => Chunk.unsafeGet(chunk, i) !== item)).toBe(-1)
        expect([...chunk].join()).toBe(items.join())
        expect(Equal.equals(chunk, Chunk.fromIterable(items))).toBe(true)
      }
    }),
    seeded
  )
})

test("any slice keeps its elements when both ends are extended", () => {
  for (const length of [3, 40, 200]) {
    const items = upTo(length)
    for (const from of [0, 1, length - 2]) {
      for (const to of [from + 1, length - 1, length]) {
        const slice = Chunk.drop(Chunk.take(Chunk.fromIterable(items), to), from)
        const expected = ["a", ...items.slice(from, to), "z"]
        expect([...Chunk.append(Chunk.prepend(slice, "a"), "z")]).toEqual(expected)
        expect([...Chunk.prependAll(Chunk.appendAll(slice, Chunk.of("z")), Chunk.of("a"))]).toEqual(
          expected
        )
      }
    }
  }
})

test.each([
  [NaN, 0, -1],
  [-1, 0, -1],
  [-0.5, 0, -1],
  [-Infinity, 0, -1],
  [1.5, 1, 1],
  [Infinity, 3, -1]
])("%d is the count %d and the index %d", (position, count, index) => {
  const items = ["a", "b", "c"]
  const chunk = Chunk.fromIterable(items)
  expect(Chunk.splitAt(chunk, position).map((part) => [...part])).toEqual([
    items.slice(0, count),
    items.slice(count)
  ])
  expect([...Chunk.takeRight(chunk, position)]).toEqual(items.slice(3 - count))
  expect([...Chunk.dropRight(chunk, position)]).toEqual(items.slice(0, 3 - count))
  expect([...Chunk.flatten(Chunk.chunksOf(chunk, position))]).toEqual(items)
  expect([...Chunk.flatten(Chunk.split(chunk, position))]).toEqual(items)
  expect([...List.take(List.fromIterable(items), position)]).toEqual(items.slice(0, count))
  expect([...List.drop(List.fromIterable(items), position)]).toEqual(items.slice(count))
  expect(Option.getOrUndefined(Chunk.get(chunk, position))).toBe(items[index])
  expect([...Chunk.remove(chunk, position)]).toEqual(items.filter((_, i) => i !== index))
})

test("results and printed forms are those of effect 3.22.6", () => {
  const isEven = (n) => n % 2 === 0
  const calls = (C, other, n) => ({
    ...Object.fromEntries(
      "head last tail reverse dedupe dedupeAdjacent size".split(" ").map((name) => [name, []])
    ),
    ...Object.fromEntries(
      "get take drop takeRight dropRight splitAt chunksOf remove removeOption contains append prepend"
        .split(" ")
        .map((name) => [name, [n]])
    ),
    ...Object.fromEntries(
      "filter takeWhile dropWhile splitWhere partition findFirst findLast findFirstIndex findLastIndex some every"
        .split(" ")
        .map((name) => [name, [isEven]])
    ),
    ...Object.fromEntries(
      "appendAll prependAll intersection zip"
        .split(" ")
        .map((name) => [name, [C.fromIterable(other)]])
    ),
    map: [(a, i) => a * i],
    flatMap: [(a, i) => C.make(a, i)],
    mapAccum: [0, (sum, a) => [sum + a, sum]],
    reduce: ["", (text, a, i) => `${text}${a}${i}`],
    reduceRight: ["", (text, a, i) => `${text}${a}${i}`],
    split: [Math.abs(n)],
    replaceOption: [n, 99],
    sortWith: [(a) => a % 3, Order.number]
  })
  const results = (C, items, other, n) =>
    Object.entries(calls(C, other, n)).map(([name, args]) => {
      const chunk = C.fromIterable(items)
      return JSON.stringify([
        name,
        C[name](chunk, ...args),
        args.length > 0 && C[name](...args)(chunk)
      ])
    })
  fc.assert(
    fc.property(
      fc.array(fc.nat(6)),
      fc.array(fc.nat(6)),
      fc.integer({ min: -1, max: 8 }),
      (...input) => {
        expect(results(Chunk, ...input)).toEqual(results(Real, ...input))
      }
    ),
    seeded
  )
})

test("the set operations keep the order of their input", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(6)), fc.array(fc.nat(6)), (a, b) => {
      const [self, that] = [a, b].map((items) => Chunk.fromIterable(items))
      expect([...Chunk.union(self, that)]).toEqual([...new Set([...a, ...b])])
      expect([...Chunk.difference(self, that)]).toEqual(a.filter((item) => !b.includes(item)))
    }),
    seeded
  )
})

test("a million elements go in at both ends, and come out in order", () => {
  let chunk = Chunk.empty()
  for (let i = 0; i < 500_000; i++) chunk = Chunk.prepend(Chunk.append(chunk, i), -i - 1)
  expect(heightOf(chunk.body)).toBeLessThan(20)
  let next = -500_000
  for (const item of chunk) if (item === next) next++
  expect(next).toBe(500_000)
})

test("a Chunk used as a queue lets go of what has left it", () => {
  let queue = Chunk.fromIterable(upTo(100))
  for (let i = 100; i < 20_000; i++) queue = Chunk.drop(Chunk.append(queue, i), 1)
  const held = (rope) =>
    rope.height === 0 ? rope.items.length : held(rope.left) + held(rope.right)
  expect(held(queue.body)).toBeLessThan(200)
  expect([...queue]).toEqual(upTo(100, 19_900))
})

test("a long List is compared, hashed and joined without recursion", () => {
  const list = List.fromIterable(upTo(100_000))
  const rebuilt = List.appendAll(List.take(list, 50_000), List.drop(list, 50_000))
  expect(Hash.hash(rebuilt)).toBe(Hash.hash(list))
  expect(Equal.equals(rebuilt, list)).toBe(true)
  expect(Equal.equals(List.reverse(rebuilt), list)).toBe(false)
})

test("two prepends to one chunk do not see each other", () => {
  const base = Chunk.prepend(Chunk.make("c"), "b")
  const [left, right] = [Chunk.prepend(base, "x"), Chunk.prepend(base, "y")]
  expect([base, left, right].map((chunk) => [...chunk].join(""))).toEqual(["bc", "xbc", "ybc"])
})
