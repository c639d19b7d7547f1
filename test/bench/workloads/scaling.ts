import assert from "node:assert/strict"
import { priceOrders, takingsOf } from "../orders.ts"
import { median, onEachEffect, type Workload } from "../workload.ts"

const ROUNDS = 11

/** The time for ten times `size`, over the time for `size`. */
const growth = (size: number, answerFor, programFor): Workload => ({
  unit: "times",
  subjects: onEachEffect((library, isV4) => async () => {
    const timeFor = async (count: number) => {
      const [work, answer] = [programFor(library, isV4, count), answerFor(count)]
      const samples = []
      for (let round = 0; round < ROUNDS; round++) {
        const start = performance.now()
        assert.equal(await work(), answer)
        samples.push(performance.now() - start)
      }
      return median(samples)
    }
    // The large input goes first, so that the small one is not timed on cold code.
    return (await timeFor(10 * size)) / (await timeFor(size))
  })
})

export default {
  "the application, 2,000 to 20,000 orders": growth(2000, takingsOf, priceOrders),
  "decoding an array, 20,000 to 200,000 records": growth(
    20_000,
    (count) => count,
    ({ Schema }, _, count) => {
      const decode = Schema.decodeUnknownSync(Schema.Array(Schema.Struct({ id: Schema.Number })))
      const rows = Array.from({ length: count }, (_, id) => ({ id }))
      return () => decode(rows).length
    }
  ),
  "forEach 64 at a time, 10,000 to 100,000 promises": growth(
    10_000,
    (count) => count,
    ({ Effect }, _, count) => {
      const ids = Array.from({ length: count }, (_, id) => id)
      const all = Effect.forEach(ids, (id) => Effect.promise(async () => id), { concurrency: 64 })
      return async () => (await Effect.runPromise(all)).length
    }
  )
} satisfies Record<string, Workload>
