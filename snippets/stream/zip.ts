import { Stream } from "fiberbook"
import { draw, timeline } from "./marbles.ts"

const sizes = timeline("-S---M--L|")
const counts = timeline("-1-2------3|")

await draw({
  sizes,
  counts,
  zipLatest: Stream.map(Stream.zipLatest(sizes, counts), (pair) => pair.join("")),
  zipLatestWith: Stream.zipLatestWith(sizes, counts, (size, count) => count + size)
})
/* Output:
sizes          ---S-----------M--------L--|
counts         ---1-----2--------------------3--|
zipLatest      ---S1----S2----M2-------L2----L3-|
zipLatestWith  ---1S----2S----2M-------2L----3L-|
*/
