import { load, type Workload } from "../workload.ts"

const CAPACITY = 1000
const keys = Array.from({ length: 200_000 }, (_, i) => (i % 2 ? i % 100 : i))
const sum = (get: (key: number) => number) => keys.reduce((total, key) => total + get(key), 0)

const orders = Array.from({ length: 2000 }, (_, id) => ({ id, item: "tea", sizes: [1, 2] }))
const countItems = (printed: string) => printed.split("tea").length - 1

const lines = Array.from({ length: 20_000 }, (_, i) => `${i} [ERR] card declined`)

export default {
  "memoize with eviction": {
    expected: sum((key) => 2 * key),
    subjects: {
      fiberbook: async () => {
        const { Memo } = await load("fiberbook/extras")
        const lookUp = ({ key }) => [2 * key, true]
        return () => sum(Memo.toGetter(Memo.make({ lookUp, capacity: CAPACITY })))
      },
      "lru-cache memo": async () => {
        const { LRUCache } = await import("lru-cache")
        return () => {
          const cache = new LRUCache({ max: CAPACITY, memoMethod: (key: number) => 2 * key })
          return sum((key) => cache.memo(key))
        }
      }
    }
  },
  "print records": {
    expected: orders.length,
    subjects: {
      fiberbook: async () => {
        const print = (await load("fiberbook/extras")).PrettyPrint.asString()
        return () => countItems(print(orders))
      },
      "util.inspect": async () => {
        const { inspect } = await import("node:util")
        return () => countItems(inspect(orders, { maxArrayLength: null, sorted: true }))
      }
    }
  },
  "parse log lines": {
    expected: lines.length - 1,
    subjects: {
      fiberbook: async () => {
        const { Template: T } = await load("fiberbook/extras")
        const level = T.literals("level", ["INF", "ERR"])
        const parse = T.toThrowingParser(T.make(T.integer("id"), " [", level, "] ", T.text("text")))
        return () => lines.map((line) => parse(line)).at(-1).id
      },
      "effect 3.22.6": async () => {
        const { Schema: S } = await load("effect3")
        const level = S.Literal("INF", "ERR")
        const parse = S.decodeSync(S.TemplateLiteralParser(S.Number, " [", level, "] ", S.String))
        return () => lines.map((line) => parse(line)).at(-1)[0]
      }
    }
  }
} satisfies Record<string, Workload>
