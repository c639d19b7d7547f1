import { Effect, Stream } from "fiberbook"
import { draw, TICK } from "./marbles.ts"

const orders = Stream.make("a", "b", "c")
const ticks: Record<string, number> = { a: 5, b: 2, c: 1 }
const reserve = (order: string) => Effect.as(Effect.sleep(ticks[order] * TICK), order.toUpperCase())

await draw({
  orders,
  "one at a time": Stream.mapEffect(orders, reserve),
  "concurrency: 3": Stream.mapEffect(orders, reserve, { concurrency: 3 }),
  unordered: Stream.mapEffect(orders, reserve, { concurrency: 3, unordered: true })
})
/* Output:
orders          a,b,c|
one at a time   -------------------A---------B--C|
concurrency: 3  -------------------A,B,C|
unordered       -------C--B--------A|
*/
