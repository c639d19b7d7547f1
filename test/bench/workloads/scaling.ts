import assert from "node:assert/strict"
import { priceOrders, takingsOf } from "../orders.ts"
import { median, onEachEffect, type Workload } from "../workload.ts"

const ROUNDS = 11

/**
 * The time for one input of ten times `size`, over the time for one of `size`. With `parts` at 10,
 * the latter is a tenth of the time for ten such inputs whose results are all kept, so that the
 * garbage collector has as much to hold on either side.
 */
const growth = (size: number, parts: number, answerFor, programFor): Workload => ({
  unit: "times",
  subjects: onEachEffect((library, isV4) => async () => {
    const timeFor = async (count: number, copies: number) => {
      const works = Array.from({ length: copies }, () => programFor(library, isV4, count))
      const answer = answerFor(count)
      const samples = []
      for (let round = 0; round < ROUNDS; round++) {
        const start = performance.now()
        const results = []
        for (const work of works) results.push(await work())
        samples.push(performance.now() - start)
        for (const result of results) assert.equal(result.length ?? result, answer)
      }
      return median(samples) / copies
    }
    // The large input goes first, so that the small one is not timed on cold code.
    return (await timeFor(10 * size, 1)) / (await timeFor(size, parts))
  })
})

const both = (name: string, size: number, answerFor, programFor) => ({
  [name]: growth(size, 1, answerFor, programFor),
  [`${name}, at equal memory`]: growth(size, 10, answerFor, programFor)
})

export default {
  ...both("the application, 2,000 to 20,000 orders", 2000, takingsOf, priceOrders),
  ...both(
    "decoding an array, 20,000 to 200,000 records",
    20_000,
    (count) => count,
    ({ Schema }, _, count) => {
      const decode = Schema.decodeUnknownSync(Schema.Array(Schema.Struct({ id: Schema.Number })))
      const rows = Array.from({ length: count }, (_, id) => ({ id }))
      return () => decode(rows)
    }
  ),
  ...both(
    "forEach 64 at a time, 10,000 to 100,000 promises",
    10_000,
    (count) => count,
    ({ Effect }, _, count) => {
      const ids = Array.from({ length: count }, (_, id) => id)
      const all = Effect.forEach(ids, (id) => Effect.promise(async () => id), { concurrency: 64 })
      return () => Effect.runPromise(all)
    }
  )
} satisfies Record<string, Workload>
