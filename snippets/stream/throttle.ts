import { Chunk, Stream } from "fiberbook"
import { draw, TICK, timeline } from "./marbles.ts"

const clicks = timeline("abc-------def|")
const rate = { cost: Chunk.size, units: 1, duration: 4 * TICK }

await draw({
  clicks,
  shape: Stream.throttle(Stream.buffer(clicks, { capacity: 8 }), rate),
  enforce: Stream.throttle(clicks, { ...rate, strategy: "enforce" }),
  "burst: 1": Stream.throttle(clicks, { ...rate, strategy: "enforce", burst: 1 })
})
/* Output:
clicks    a--b--c-----------------------d--e--f--|
shape     a-----------b-----------c-----------d-----------e-----------f|
enforce   a-----------------------------d--------|
burst: 1  a-----------------------------d--e-----|
*/
