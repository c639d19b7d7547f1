import assert from "node:assert/strict"
import { priceOrders, takingsOf } from "../orders.ts"
import { median, onEachEffect, type Workload } from "../workload.ts"

const WARM_UP_ROUNDS = 2
const ROUNDS = 7

/**
 * The time for one input of ten times `size`, over a tenth of the time for ten runs at `size`.
 * With `keep`, each run has its own input and its result is held, so both sides hold as much.
 */
const growth = (size: number, keep: boolean, answerFor, programFor): Workload => ({
  unit: "times",
  subjects: onEachEffect((library, isV4) => async () => {
    const timer = (count: number, copies: number) => {
      const program = () => programFor(library, isV4, count)
      const works = keep ? Array.from({ length: copies }, program) : Array(copies).fill(program())
      const answer = answerFor(count)
      return async () => {
        // Neither side pays for the other's garbage.
        globalThis.gc!()
        const kept = []
        const start = performance.now()
        for (const work of works) {
          const result = await work()
          assert.equal(result.length ?? result, answer)
          if (keep) kept.push(result)
        }
        return (performance.now() - start) / copies
      }
    }
    const [large, small] = [timer(10 * size, 1), timer(size, 10)]
    const ratios = []
    // The sizes take turns, so that a slow spell of the machine falls on both.
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      ratios.push((await large()) / (await small()))
    }
    return median(ratios.slice(WARM_UP_ROUNDS))
  })
})

const both = (name: string, size: number, answerFor, programFor) => ({
  [name]: growth(size, false, answerFor, programFor),
  [`${name}, at equal memory`]: growth(size, true, answerFor, programFor)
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
