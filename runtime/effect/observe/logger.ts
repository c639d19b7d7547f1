// Tangled from content/book/effect/observability/loggers.mdx (38671311)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import * as HashMap from "../../data/hash/hash-map.ts"
import * as List from "../../data/list/list.ts"
import { type Option, some } from "../../data/option/option.ts"
import { flatMap } from "../../fiber/instruction.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { Scope } from "../../fiber/scope.ts"
import { scopedDiscard } from "../layer/make.ts"
import type { Layer } from "../layer/memo.ts"
import { locallyScoped, locallyScopedWith } from "../locally.ts"
import { currentLoggers, minimumLevel, printer, spanRecorder } from "./default-loggers.ts"
import { consoleOf, type LogEntry, type LogSpan, Writer } from "./entry.ts"
import type { LogLevel } from "./log-level.ts"
import { none as noOutput } from "../../data/option/option.ts"

/** Turns log entries with a `Message` into an `Output`. */
export interface Logger<in Message, out Output> extends Pipeable {
  readonly "~logger": true
  readonly log: (options: Logger.Options<Message>) => Output
}

export declare namespace Logger {
  /** One log entry. */
  interface Options<out Message> extends LogEntry<Message> {
    readonly spans: List.List<LogSpan>
    readonly annotations: HashMap.HashMap<string, unknown>
  }
}

const writerOf = <Output>(logger: Logger<any, Output>): Writer<Output> => logger as Writer<Output>

/** A logger that calls `log` with each entry. */
export const make = <Message, Output>(
  log: (options: Logger.Options<Message>) => Output
): Logger<Message, Output> =>
  new Writer((entry) =>
    log({
      ...entry,
      spans: List.fromIterable(entry.spans),
      annotations: HashMap.fromIterable(entry.annotations)
    })
  )

/** Whether `value` is a Logger. */
export const isLogger = (value: unknown): value is Logger<unknown, unknown> =>
  value instanceof Writer

/** The logger that a program starts with. It prints what `stringLogger` makes. */
export const defaultLogger: Logger<unknown, void> = printer

/** The logger that adds each entry to the current span as an event. A program starts with it. */
export const tracerLogger: Logger<unknown, void> = spanRecorder

/** A logger that does nothing. */
export const none: Logger<unknown, void> = new Writer(() => {})

/** Changes a logger's output. */
export const map: {
  <Output, Output2>(
    f: (output: Output) => Output2
  ): <Message>(self: Logger<Message, Output>) => Logger<Message, Output2>
  <Message, Output, Output2>(
    self: Logger<Message, Output>,
    f: (output: Output) => Output2
  ): Logger<Message, Output2>
} = dual(
  2,
  (self: Writer, f: (output: unknown) => unknown) => new Writer((entry) => f(self.log(entry)))
)

/** Gives each entry to both loggers, and pairs their outputs. */
export const zip: {
  <Message2, Output2>(
    that: Logger<Message2, Output2>
  ): <Message, Output>(
    self: Logger<Message, Output>
  ) => Logger<Message & Message2, [Output, Output2]>
  <Message, Output, Message2, Output2>(
    self: Logger<Message, Output>,
    that: Logger<Message2, Output2>
  ): Logger<Message & Message2, [Output, Output2]>
} = dual(
  2,
  (self: Writer, that: Writer) => new Writer((entry) => [self.log(entry), that.log(entry)])
)

/** Gives the logger only the entries whose level passes `f`. */
export const filterLogLevel: {
  (
    f: (level: LogLevel) => boolean
  ): <Message, Output>(self: Logger<Message, Output>) => Logger<Message, Option<Output>>
  <Message, Output>(
    self: Logger<Message, Output>,
    f: (level: LogLevel) => boolean
  ): Logger<Message, Option<Output>>
} = dual(
  2,
  (self: Writer, f: (level: LogLevel) => boolean) =>
    new Writer((entry) => (f(entry.logLevel) ? some(self.log(entry)) : noOutput()))
)

/** Prints a logger's output on the console of the fiber that logged. */
export const withConsoleLog = <M, O>(self: Logger<M, O>): Logger<M, void> =>
  new Writer((entry) => consoleOf(entry).log(writerOf(self).log(entry)))

const swap = (
  outgoing: unknown,
  ...incoming: Array<Logger<unknown, unknown>>
): Effect<void, never, Scope> =>
  locallyScopedWith(currentLoggers, (loggers) => [
    ...new Set([...loggers.filter((logger) => logger !== outgoing), ...incoming.map(writerOf)])
  ])

/** A layer that adds a logger. */
export const add = <B>(logger: Logger<unknown, B>): Layer<never> =>
  scopedDiscard(swap(undefined, logger))

/** A layer that removes a logger. */
export const remove = <A>(logger: Logger<unknown, A>): Layer<never> => scopedDiscard(swap(logger))

/** A layer that removes `self` and adds `that`. */
export const replace: {
  <B>(that: Logger<unknown, B>): <A>(self: Logger<unknown, A>) => Layer<never>
  <A, B>(self: Logger<unknown, A>, that: Logger<unknown, B>): Layer<never>
} = dual(2, (self: Writer, that: Writer) => scopedDiscard(swap(self, that)))

/** Like `replace`, for a logger whose resources last as long as the layer. */
export const replaceScoped: {
  <B, E, R>(
    that: Effect<Logger<unknown, B>, E, R>
  ): <A>(self: Logger<unknown, A>) => Layer<never, E, Exclude<R, Scope>>
  <A, B, E, R>(
    self: Logger<unknown, A>,
    that: Effect<Logger<unknown, B>, E, R>
  ): Layer<never, E, Exclude<R, Scope>>
} = dual(2, (self: Writer, that: Effect<Writer>) =>
  scopedDiscard(flatMap(that, (logger) => swap(self, logger)))
)

/** A layer that keeps only the entries at `level` or above. */
export const minimumLogLevel = (level: LogLevel): Layer<never> =>
  scopedDiscard(locallyScoped(minimumLevel, level))

/** Runs `self` keeping only the entries at `level` or above. */
export const withMinimumLogLevel: {
  (level: LogLevel): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, level: LogLevel): Effect<A, E, R>
} = dual(2, (self: AnyEffect, level: LogLevel) => updateLocal(self, minimumLevel, () => level))
