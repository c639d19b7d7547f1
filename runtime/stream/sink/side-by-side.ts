// Tangled from content/book/stream/combining-sinks.mdx (31052b66)
import type { Effect } from "../../core/effect-type.ts"
import { constVoid } from "../../core/function.ts"
import { type Exit, succeed, unit } from "../../fiber/exit.ts"
import { flatMap, withFiber } from "../../fiber/instruction.ts"
import { append } from "../chunks.ts"
import { eachBatch } from "../consume.ts"
import { Crew } from "../crew.ts"
import { Mailbox } from "../mailbox.ts"
import { withRegion } from "../region.ts"
import { Input } from "./input.ts"
import { type AnySink, feed, makeSink, type Sink } from "./sink.ts"

const unreadIn = (input: Input<unknown>, mailbox: Mailbox<unknown>): Array<unknown> => {
  const unread = [...input.takeLeftover()]
  for (let batch = mailbox.poll(); batch; batch = mailbox.poll()) append(unread, batch)
  return unread
}

const share = (
  crew: Crew,
  outer: Input<unknown>,
  sinks: Array<AnySink>,
  needed: number
): Effect<Array<unknown>, any, any> => {
  const mailboxes = sinks.map(() => new Mailbox<unknown>())
  const results: Array<unknown> = []
  let outcome: Exit<Array<unknown>, unknown> | undefined
  let copied = 0
  let furthest = 0
  const whenRoom = mailboxes.reduce(
    (next, mailbox) => flatMap(mailbox.room, () => next),
    outer.rest
  )
  const copy = eachBatch(whenRoom, (batch) => {
    copied += batch.length
    for (const mailbox of mailboxes) mailbox.offer(batch)
    return unit
  })
  sinks.forEach((sink, side) => {
    const input = new Input(mailboxes[side].pull, constVoid)
    crew.fork(feed(sink, input), (exit) => {
      if (exit._tag === "Failure") outcome = exit
      else {
        const unread = unreadIn(input, mailboxes[side])
        const read = copied - unread.length
        mailboxes[side].close()
        results[side] = exit.value
        furthest = Math.max(furthest, read)
        if (--needed > 0) return
        outer.giveBack(unread.slice(furthest - read))
        outcome = succeed(results)
      }
      crew.halt()
    })
  })
  crew.fork(copy, (exit) => mailboxes.forEach((mailbox) => mailbox.end(exit)))
  return crew.changed.until(() => outcome)
}

/** Runs the sinks until `needed` of them have finished. The others' results are holes. */
export const sideBySide = (sinks: Array<AnySink>, needed: number): Sink<Array<unknown>> =>
  makeSink((outer) =>
    withRegion((region) =>
      withFiber((fiber) => {
        outer.protect(fiber)
        return share(new Crew(fiber, region), outer, sinks, needed)
      })
    )
  )
