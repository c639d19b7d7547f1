import fc from "fast-check"
import { Data, Equal, Hash, Option, Order } from "fiberbook"
import { Arrays, Memo } from "fiberbook/extras"
import { expect, test } from "vitest"

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 })

test("a Memo behaves as a list of its live values would", () => {
  const action = fc.tuple(fc.constantFrom("get", "get", "get", "wait", "invalidate"), fc.nat(4))
  check(fc.nat(3), fc.array(action, { size: "medium" }), (capacity, actions) => {
    let time = 0
    let calls = 0
    let model = []
    const lookUp = ({ key }) => [++calls, key.id > 0]
    const memo = Memo.make({ lookUp, capacity, lifeSpan: 5, now: () => time })
    for (const [name, id] of actions) {
      if (name === "wait") time += id
      model = model.filter(
        (held) => time < held.at + 5 && !(name === "invalidate" && held.id === id)
      )
      if (name === "invalidate") Memo.invalidate(memo, Data.struct({ id }))
      if (name === "get") {
        const held = model.find((each) => each.id === id)
        const value = held?.value ?? calls + 1
        expect(Memo.get(memo, Data.struct({ id }))).toBe(value)
        if (!held && id > 0) model.push({ id, value, at: time })
        if (model.length > capacity) model.shift()
      }
      expect(Memo.keysInStore(memo).map((key) => key.id)).toEqual(model.map((held) => held.id))
    }
  })
})

test("a cycle longer than the capacity is noticed, and its circular answer is not stored", () => {
  const sizes = []
  const memo = Memo.make({
    capacity: 1,
    lookUp: ({ key, memoized, isCircular }) => {
      const value = isCircular ? "!" : key + memoized((key + 1) % 4)
      sizes.push(Memo.size(memo))
      return [value, true]
    }
  })
  expect([Memo.get(memo, 0), Memo.get(memo, 0)]).toEqual(["0123!", "0123!"])
  expect(sizes).toEqual([0, 0, 1, 1, 1])
})

test("a lookup that threw is tried afresh, and undefined is a value", () => {
  const seen = []
  const memo = Memo.make({
    lookUp: ({ isCircular }) => {
      if (seen.push(isCircular) === 1) throw new Error("down")
      return [undefined, true]
    }
  })
  expect(() => Memo.get(memo, NaN)).toThrow("down")
  Memo.get(memo, NaN)
  Memo.get(memo, NaN)
  expect(seen).toEqual([false, false])
})

test.each([Memo.invalidate("a"), Memo.invalidateAll])(
  "invalidating in mid-lookup holds (%#)",
  (forget) => {
    const memo = Memo.make({ lookUp: () => (forget(memo), [1, true]) })
    expect([Memo.get(memo, "a"), Memo.size(memo)]).toEqual([1, 0])
  }
)

test.each([-1, 1.5, NaN])("a capacity of %d is refused", (capacity) => {
  expect(() => Memo.make({ lookUp: () => [1, true], capacity })).toThrow("capacity")
})

test("merging is a stable sort of both, and the difference undoes it", () => {
  const order = Order.mapInput(Order.number, ([n]) => n)
  const sorted = (side) => fc.array(fc.nat(5)).map((ns) => ns.map((n) => [n, side]).sort(order))
  check(sorted("self"), sorted("that"), (self, that) => {
    const merged = Arrays.mergeSorted(order)(that.values())(self.values())
    expect(merged).toEqual([...self, ...that].sort(order))
    const keys = (pairs) => pairs.map(([n]) => n)
    expect(keys(Arrays.differenceSorted(order)(merged, that))).toEqual(keys(self))
  })
})

test("cuts from the end agree with each other for any count", () => {
  const count = fc.oneof(fc.integer({ min: -2, max: 8 }), fc.constantFrom(NaN, 1.5, Infinity, -0.5))
  check(fc.array(fc.nat(), { maxLength: 5 }), count, (items, n) => {
    const [before, last] = Arrays.splitAtFromRight(n)(items)
    expect([...before, ...last]).toEqual(items)
    expect(before).toEqual(Arrays.takeBut(n)(items))
    expect(Arrays.getFromEnd(n)(items)).toStrictEqual(Arrays.getter(items.toReversed())(n))
  })
})

test("groups take any key", () => {
  const fValue = (a) => a
  expect(Object.keys(Arrays.groupBy(["__proto__"], { fKey: fValue, fValue }))).toEqual([
    "__proto__"
  ])
  expect(Arrays.groupByNum([-1, 1, 2, NaN], { size: 2, fKey: fValue, fValue })).toStrictEqual([
    [],
    [1]
  ])
})

test("an unfold finds a long cycle of equal seeds, on every call", () => {
  const walk = Arrays.unfold(({ n }, isCyclical) =>
    isCyclical ? Option.none() : Option.some([n, Data.struct({ n: (n + 1) % 20_000 })])
  )
  expect([0, 7].map((n) => walk(Data.struct({ n })).length)).toEqual([20_000, 20_000])
})

test("a lookup that leaves no stack to clean up with does not make its key look circular", () => {
  let full = false
  const overflow = () => {
    throw new RangeError("Maximum call stack size exceeded")
  }
  const key = { [Equal.symbol]: () => false, [Hash.symbol]: () => (full ? overflow() : 1) }
  let answer = () => {
    full = true
    overflow()
  }
  const memo = Memo.make({ lookUp: ({ isCircular }) => [answer(isCircular), true] })
  expect(() => Memo.get(memo, key)).toThrow(RangeError)
  full = false
  answer = (isCircular) => (isCircular ? "circular" : "fresh")
  expect(Memo.get(memo, key)).toBe("fresh")
  expect(Memo.size(memo)).toBe(1)
})
