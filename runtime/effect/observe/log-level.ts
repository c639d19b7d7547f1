// Tangled from content/book/effect/observability/log-levels.mdx (3c85e2ed)
import { dual } from "../../core/function.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type * as Ordering from "../../data/order.ts"

interface Level<Tag, Label, Syslog> extends Pipeable {
  readonly _tag: Tag
  readonly label: Label
  readonly syslog: Syslog
  readonly ordinal: number
}

/** How much a log entry matters. */
export type LogLevel = All | Trace | Debug | Info | Warning | Error | Fatal | None

/** The type of the level `All`. */
export interface All extends Level<"All", "ALL", 0> {}

/** The type of the level `Trace`. */
export interface Trace extends Level<"Trace", "TRACE", 7> {}

/** The type of the level `Debug`. */
export interface Debug extends Level<"Debug", "DEBUG", 7> {}

/** The type of the level `Info`. */
export interface Info extends Level<"Info", "INFO", 6> {}

/** The type of the level `Warning`. */
export interface Warning extends Level<"Warning", "WARN", 4> {}

/** The type of the level `Error`. */
export interface Error extends Level<"Error", "ERROR", 3> {}

/** The type of the level `Fatal`. */
export interface Fatal extends Level<"Fatal", "FATAL", 2> {}

/** The type of the level `None`. */
export interface None extends Level<"None", "OFF", 7> {}

/** The name of a level. */
export type Literal = LogLevel["_tag"]

const level = (_tag: Literal, label: string, syslog: number, ordinal: number): LogLevel =>
  Object.assign(Object.create(PipeableBase.prototype), { _tag, syslog, label, ordinal })

/** The minimum that keeps every entry. */
export const All: LogLevel = level("All", "ALL", 0, Number.MIN_SAFE_INTEGER)

/** The finest detail. */
export const Trace: LogLevel = level("Trace", "TRACE", 7, 0)

/** Detail for whoever is debugging. */
export const Debug: LogLevel = level("Debug", "DEBUG", 7, 10_000)

/** Ordinary events, and the default minimum. */
export const Info: LogLevel = level("Info", "INFO", 6, 20_000)

/** Something that may need attention. */
export const Warning: LogLevel = level("Warning", "WARN", 4, 30_000)

/** Something failed. */
export const Error: LogLevel = level("Error", "ERROR", 3, 40_000)

/** The program cannot go on. */
export const Fatal: LogLevel = level("Fatal", "FATAL", 2, 50_000)

/** The minimum that keeps no entry. */
export const None: LogLevel = level("None", "OFF", 7, Number.MAX_SAFE_INTEGER)

/** Every level, lowest first. */
export const allLevels: ReadonlyArray<LogLevel> = [
  All,
  Trace,
  Debug,
  Info,
  Warning,
  Error,
  Fatal,
  None
]

/** The level with the given name. */
export const fromLiteral = (literal: Literal): LogLevel =>
  allLevels.find((each) => each._tag === literal)!

/** Orders levels from `All` to `None`. */
export const Order: Ordering.Order<LogLevel> = (self, that) =>
  Math.sign(self.ordinal - that.ordinal) as -1 | 0 | 1

type Comparison = {
  (that: LogLevel): (self: LogLevel) => boolean
  (self: LogLevel, that: LogLevel): boolean
}

/** Whether `self` is below `that`. */
export const lessThan: Comparison = dual(
  2,
  (self: LogLevel, that: LogLevel) => Order(self, that) < 0
)

/** Whether `self` is `that` or below it. */
export const lessThanEqual: Comparison = dual(
  2,
  (self: LogLevel, that: LogLevel) => Order(self, that) <= 0
)

/** Whether `self` is above `that`. */
export const greaterThan: Comparison = dual(
  2,
  (self: LogLevel, that: LogLevel) => Order(self, that) > 0
)

/** Whether `self` is `that` or above it. */
export const greaterThanEqual: Comparison = dual(
  2,
  (self: LogLevel, that: LogLevel) => Order(self, that) >= 0
)
