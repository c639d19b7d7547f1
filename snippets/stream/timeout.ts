import { Cause, Effect, Stream } from "fiberbook"
import { draw, TICK, timeline } from "./marbles.ts"

const feed = timeline("-a-b-----c-d|")
const patience = 3 * TICK

await draw({
  feed,
  timeout: Stream.timeout(feed, patience),
  timeoutFail: Stream.timeoutFail(feed, () => "stalled", patience),
  timeoutFailCause: Stream.timeoutFailCause(feed, () => Cause.fail("stalled"), patience),
  timeoutTo: Stream.timeoutTo(feed, patience, timeline("-x|")),
  interruptWhen: Stream.interruptWhen(feed, Effect.sleep(5 * TICK)),
  haltWhen: Stream.haltWhen(feed, Effect.sleep(5 * TICK))
})
/* Output:
feed              ---a-----b-----------------c-----d--|
timeout           ---a-----b--------|
timeoutFail       ---a-----b--------#
timeoutFailCause  ---a-----b--------#
timeoutTo         ---a-----b-----------x--|
interruptWhen     ---a-----b-----|
haltWhen          ---a-----b-----------------c|
*/
