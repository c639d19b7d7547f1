// Tangled from content/book/v4/logging.mdx (0ac416d6)
import type { Effect } from "../../core/effect-type.ts"
import { consoleWith, type UnsafeConsole } from "../../effect/observe/console.ts"
import { succeed } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { withFiber } from "../../fiber/instruction.ts"
import { Reference } from "./service.ts"

const KEY = "effect/Console/CurrentConsole"

/** The console that effects print to. By default it is the host's. */
export interface Console extends UnsafeConsole {}
export const Console: Reference<Console> = Reference<Console>(KEY, { defaultValue: () => console })

/** The console that was provided to `fiber`, if any was. */
export const providedConsole = (fiber: FiberRuntime): Console | undefined =>
  fiber.context.unsafeMap.get(KEY)

type Print = (...values: ReadonlyArray<any>) => Effect<void>

const printing =
  (method: "debug" | "error" | "info" | "log" | "warn"): Print =>
  (...values) =>
    withFiber((fiber) => {
      const provided = providedConsole(fiber)
      return provided
        ? succeed(void provided[method](...values))
        : consoleWith((each) => each[method](...values))
    })

/** Prints the values with `console.log`. */
export const log: Print = printing("log")
/** Prints the values with `console.debug`. */
export const debug: Print = printing("debug")
/** Prints the values with `console.info`. */
export const info: Print = printing("info")
/** Prints the values with `console.warn`. */
export const warn: Print = printing("warn")
/** Prints the values with `console.error`. */
export const error: Print = printing("error")
