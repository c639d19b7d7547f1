import { Stream } from "fiberbook"
import { draw, TICK, timeline } from "./marbles.ts"

const keys = timeline("-abc-----de-----|")

await draw({ keys, debounce: Stream.debounce(keys, 3 * TICK) })
/* Output:
keys      ---a--b--c-----------------d--e-----------------|
debounce  ------------------c--------------------e--------|
*/
