// Tangled from content/book/stream/folding-sinks.mdx (29e713c4)
import type { Effect } from "../../core/effect-type.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap } from "../../fiber/instruction.ts"
import { makeSink, type Sink } from "./sink.ts"

/** The state of one run of a pure sink. */
export interface Reading<In, A> {
  /** Takes `value`, or returns false to stop and leave it. */
  accept(value: In): unknown
  isFull?(): boolean
  result(): A
}

export const reading = <In, A>(start: () => Reading<In, A>): Sink<A> =>
  makeSink<A, In>((input) => {
    const state = start()
    const loop: Effect<A, any, any> = flatMap(input.fill, (more) => {
      const { batch } = input
      while (more && input.index < batch.length) {
        more = state.accept(batch[input.index]) !== false
        if (more) input.index++
        if (more && state.isFull?.()) more = false
      }
      return more ? loop : succeed(state.result())
    })
    return state.isFull?.() ? succeed(state.result()) : loop
  })
