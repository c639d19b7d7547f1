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
?
*/
