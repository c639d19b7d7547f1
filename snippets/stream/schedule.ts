import { Schedule, Stream } from "fiberbook"
import { draw, TICK, timeline } from "./marbles.ts"

const doubling = Schedule.exponential(TICK)
const twiceMore = Schedule.intersect(Schedule.recurs(2), Schedule.spaced(2 * TICK))

await draw({
  tick: Stream.tick(3 * TICK).pipe(Stream.as("t"), Stream.take(3)),
  fromSchedule: Stream.take(Stream.fromSchedule(Schedule.spaced(2 * TICK)), 3),
  schedule: Stream.schedule(Stream.make("a", "b", "c"), doubling),
  repeat: Stream.repeat(timeline("a|"), twiceMore),
  retry: Stream.retry(timeline("-#"), twiceMore),
  "retry, with progress": Stream.take(Stream.retry(timeline("a#"), twiceMore), 5)
})
/* Output:
tick                  t--------t--------t|
fromSchedule          ------0-----1-----2|
schedule              ---a-----b-----------c|
repeat                a--------a--------a--|
retry                 ---------------------#
retry, with progress  a--------a--------a--------a--------a|
*/
