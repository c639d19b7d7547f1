import * as RealMap from "effect3/HashMap"
import * as RealSet from "effect3/HashSet"
import fc from "fast-check"
import { Equal, Hash, HashMap, HashSet, Option } from "fiberbook"
import { expect, test } from "vitest"

const seeded = { seed: 3, numRuns: 100 }
const byId = ([a], [b]) => a - b

const keysHashedBy = (hashOf) => (id) => ({
  id,
  [Hash.symbol]: () => hashOf(id),
  [Equal.symbol]: (that) => that.id === id
})

const hashes = {
  distinct: (id) => id * 7919,
  "all the same": () => 1,
  "different only in the top bits": (id) => (id % 8) << 29,
  "not 32-bit integers": (id) => [0, 0.5, 2 ** 32, 2 ** 40 + 1, -1, 2 ** 32 - 1][id % 6]
}

const change = fc.tuple(fc.nat(40), fc.option(fc.nat(3), { freq: 3 }))
const apply = (map, key, value) =>
  value === null ? HashMap.remove(map, key) : HashMap.set(map, key, value)

test.each(Object.entries(hashes))(
  "every version agrees with a Map when hashes are %s",
  (_, hashOf) => {
    const key = keysHashedBy(hashOf)
    const step = fc.tuple(fc.boolean(), fc.array(change))
    fc.assert(
      fc.property(fc.array(step), (script) => {
        const versions = [[HashMap.empty(), new Map()]]
        for (const [isBatch, changes] of script) {
          const [map, before] = versions.at(-1)
          const model = new Map(before)
          for (const [id, value] of changes) {
            if (value === null) model.delete(id)
            else model.set(id, value)
          }
          const run = (start) =>
            changes.reduce((next, [id, value]) => apply(next, key(id), value), start)
          versions.push([isBatch ? HashMap.mutate(map, run) : run(map), model])
        }
        for (const [map, model] of versions) {
          const ids = Array.from({ length: 41 }, (_, id) => id)
          const rebuilt = HashMap.fromIterable(
            [...model].reverse().map(([id, value]) => [key(id), value])
          )
          expect(HashMap.size(map)).toBe(model.size)
          expect([...map].map(([{ id }, value]) => [id, value]).sort(byId)).toEqual(
            [...model].sort(byId)
          )
          expect(ids.map((id) => Option.getOrUndefined(HashMap.get(map, key(id))))).toEqual(
            ids.map((id) => model.get(id))
          )
          expect(Equal.equals(map, rebuilt)).toBe(true)
          expect(Equal.equals(map, HashMap.set(rebuilt, key(0), "other"))).toBe(false)
          expect(
            Equal.equals(HashMap.keySet(map), HashSet.fromIterable([...model.keys()].map(key)))
          ).toBe(true)
        }
      }),
      seeded
    )
  }
)

test("the set operations agree with Set", () => {
  const sorted = (members) => [...members].sort()
  fc.assert(
    fc.property(
      fc.array(fc.nat(70), { size: "medium" }),
      fc.array(fc.nat(70), { size: "medium" }),
      (a, b) => {
        for (const name of ["union", "intersection", "difference"]) {
          expect(sorted(HashSet[name](HashSet.fromIterable(a), b))).toEqual(
            sorted(new Set(a)[name](new Set(b)))
          )
        }
        expect(HashSet.isSubset(HashSet.fromIterable(a), HashSet.fromIterable(b))).toBe(
          new Set(a).isSubsetOf(new Set(b))
        )
      }
    ),
    seeded
  )
})

test("iteration and folds go in the order of effect 3.22.6", () => {
  const orders = (Maps, Sets, keys) => {
    const map = Maps.fromIterable(keys.map((key, i) => [key, i]))
    return [
      String(map),
      Maps.reduce(map, [], (seen, _, key) => [...seen, key]),
      String(Sets.fromIterable(keys))
    ]
  }
  const keys = fc.uniqueArray(fc.oneof(fc.integer(), fc.string()), {
    size: "medium",
    selector: Hash.hash
  })
  fc.assert(
    fc.property(keys, (keys) => {
      expect(orders(HashMap, HashSet, keys)).toEqual(orders(RealMap, RealSet, keys))
    }),
    seeded
  )
})

test("the order is that of effect 3.22.6 when hashes cluster, and after removals", () => {
  const orders = (Maps, added, removed) => {
    const map = Maps.removeMany(Maps.fromIterable(added.map((key) => [key, key])), removed)
    return [[...Maps.keys(map)], Maps.reduce(map, [], (seen, key) => [...seen, key])]
  }
  const slots = fc.array(fc.nat(2), { minLength: 5, maxLength: 5 })
  const keys = fc.array(
    slots.map((slots) => slots.reduce((key, slot) => key * 32 + slot)),
    { size: "medium" }
  )
  fc.assert(
    fc.property(keys, keys, (added, removed) => {
      const [iterated, folded] = orders(HashMap, added, removed)
      const left = added.filter((key) => !removed.includes(key))
      expect(iterated).toEqual(orders(RealMap, added, removed)[0])
      expect(folded).toEqual(orders(RealMap, left, [])[1])
    }),
    seeded
  )
})

test("what is taken from a draft does not change with it", () => {
  const draft = HashMap.beginMutation(HashMap.empty())
  for (let i = 0; i < 100; i++) HashMap.set(draft, i, i)
  const keys = HashMap.keySet(draft)
  for (const [key] of draft) HashMap.remove(draft, key)
  expect(HashMap.toEntries(draft)).toEqual([])
  expect(HashSet.toValues(keys)).toHaveLength(100)
})
