import { Stream } from "fiberbook"
import { draw, TICK, timeline } from "./marbles.ts"

const events = timeline("-abcd----e-----f-g|")
const groups = Stream.groupedWithin(events, 3, 4 * TICK)

await draw({ events, groupedWithin: Stream.map(groups, (group) => [...group].join("")) })
/* Output:
events         ---a--b--c---d--------------e-----------------f-----g--|
groupedWithin  ---------abc----------d-----------e-----------f--------g|
*/
