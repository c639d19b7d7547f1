import { Stream } from "fiberbook"
import { draw, timeline } from "./marbles.ts"

const queries = timeline("a--b|")
const search = (query: string) => Stream.map(timeline("--1-2|"), (page) => query + page)

await draw({
  queries,
  flatMap: Stream.flatMap(queries, search),
  "concurrency: 2": Stream.flatMap(queries, search, { concurrency: 2 }),
  "switch: true": Stream.flatMap(queries, search, { switch: true })
})
/* Output:
queries         a--------b--|
flatMap         ------a1----a2----------------b1----b2----|
concurrency: 2  ------a1----a2-b1----b2-|
switch: true    ------a1-------b1----b2-|
*/
