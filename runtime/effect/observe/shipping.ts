// Tangled from content/book/effect/observability/shipping.mdx (0727c174)
import type { Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { DurationInput } from "../../data/duration/input.ts"
import { unit } from "../../fiber/exit.ts"
import { flatMap, map, suspend } from "../../fiber/instruction.ts"
import { interruptible, uninterruptible } from "../../fiber/mask.ts"
import type { Scope } from "../../fiber/scope.ts"
import { sleep } from "../clock.ts"
import { unwrapScoped } from "../layer/make.ts"
import type { Layer } from "../layer/memo.ts"
import { addFinalizer, forkScoped } from "../resources.ts"
import { consoleOf, Writer } from "./entry.ts"
import type { Logger } from "./logger.ts"
import { add } from "./logger.ts"

/** Gives a logger that passes the outputs of `self` to `send` once per window, and on closing. */
export const batched: {
  <Output, R>(
    window: DurationInput,
    send: (outputs: Array<NoInfer<Output>>) => Effect<void, never, R>
  ): <Message>(self: Logger<Message, Output>) => Effect<Logger<Message, void>, never, R | Scope>
  <Message, Output, R>(
    self: Logger<Message, Output>,
    window: DurationInput,
    send: (outputs: Array<NoInfer<Output>>) => Effect<void, never, R>
  ): Effect<Logger<Message, void>, never, R | Scope>
} = dual(
  3,
  (self: Writer, window: DurationInput, send: (outputs: Array<unknown>) => Effect<void>) =>
    suspend(() => {
      const buffer: Array<unknown> = []
      const flush = uninterruptible(
        suspend(() => (buffer.length > 0 ? send(buffer.splice(0)) : unit))
      )
      const sender: Effect<never> = flatMap(sleep(window), () => flatMap(flush, () => sender))
      const started = flatMap(
        addFinalizer(() => flush),
        () => forkScoped(interruptible(sender))
      )
      return map(started, () => new Writer((entry) => void buffer.push(self.log(entry))))
    })
)

/** A layer that adds a logger whose resources last as long as the layer. */
export const addScoped = <A, E, R>(
  effect: Effect<Logger<unknown, A>, E, R>
): Layer<never, E, Exclude<R, Scope>> => unwrapScoped(map(effect, add))

/** Prints a logger's output with the console's `error`. */
export const withConsoleError = <M, O>(self: Logger<M, O>): Logger<M, void> =>
  new Writer((entry) => consoleOf(entry).error((self as Writer).log(entry)))

const METHODS = {
  All: "log",
  Trace: "trace",
  Debug: "debug",
  Info: "info",
  Warning: "warn",
  Error: "error",
  Fatal: "error",
  None: "log"
} as const

/** Prints a logger's output with the console method that matches the entry's level. */
export const withLeveledConsole = <M, O>(self: Logger<M, O>): Logger<M, void> =>
  new Writer((entry) => consoleOf(entry)[METHODS[entry.logLevel._tag]]((self as Writer).log(entry)))
