// Tangled from content/book/effect/time/schedules.mdx (ce7cc2f7)
import type { Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import * as Chunk from "../../data/chunk/chunk.ts"
import { generate } from "../../fiber/instruction.ts"
import { type AnySchedule, type Schedule, startSchedule } from "./machine.ts"

/** The outputs for `inputs`, as if each delay passed exactly, starting at the time `now`. */
export const run: {
  <In>(
    now: number,
    inputs: Iterable<In>
  ): <Out, R>(self: Schedule<Out, In, R>) => Effect<Chunk.Chunk<Out>, never, R>
  <Out, R, In>(
    self: Schedule<Out, In, R>,
    now: number,
    inputs: Iterable<In>
  ): Effect<Chunk.Chunk<Out>, never, R>
} = dual(3, (self: AnySchedule, start: number, inputs: Iterable<unknown>) =>
  generate(function* () {
    const step = startSchedule(self)
    const outputs: Array<unknown> = []
    let now = start
    for (const input of inputs) {
      const { output, delay } = yield* step(now, input)
      outputs.push(output)
      if (delay === undefined) break
      now += delay
    }
    return Chunk.unsafeFromArray(outputs)
  })
)
