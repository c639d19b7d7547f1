import { Effect, Stream } from "fiberbook"
import { draw, TICK, timeline } from "./marbles.ts"

const readings = timeline("abcde|")
const save = Stream.tap(() => Effect.sleep(4.1 * TICK))

await draw({
  readings,
  suspend: readings.pipe(Stream.buffer({ capacity: 2 }), save),
  dropping: readings.pipe(Stream.buffer({ capacity: 2, strategy: "dropping" }), save),
  sliding: readings.pipe(Stream.buffer({ capacity: 2, strategy: "sliding" }), save)
})
/* Output:
readings  a--b--c--d--e--|
suspend   ------------a-----------b-----------c-----------d--------------e|
dropping  ------------a-----------b-----------c|
sliding   ------------a-----------d-----------e|
*/
