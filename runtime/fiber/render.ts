// Tangled from content/book/fiber/printing.mdx (63a547be)
import { stringifySafely } from "../core/inspect.ts"
import type { Reason } from "./cause.ts"

/** A leaf of a cause may record the named regions that it has passed through. */
export interface Traced {
  /** Gives their frames, innermost first. */
  readonly trail?: ReadonlyArray<() => string>
}

/** An error of any type, in the parts that a reader needs. */
export interface Description {
  readonly name: string
  readonly message: string
  readonly frames: ReadonlyArray<string>
  readonly cause?: unknown
}

const framesOf = ({ stack, message }: Error): Array<string> => {
  const library = /([^\s(]+[/\\])(fiber.render\.ts|internal.fiber\.js)/.exec(
    new Error().stack!
  )?.[1]
  const frames = String(stack)
    .replace(message, "")
    .split("\n")
    .filter((line) => /^\s+at /.test(line))
  const loop = frames.findIndex((frame) => /\.\$[a-z]+ \(|\.next \(<anonymous>\)/.test(frame))
  return frames.filter(
    (frame, i) => (loop < 0 || i < loop) && !(library && frame.includes(library))
  )
}

const messageOf = (error: any): string => {
  try {
    const isPlain = Array.isArray(error) || (error.toString ?? {}.toString) === {}.toString
    return isPlain ? stringifySafely(error) : String(error.toString())
  } catch {
    return ""
  }
}

export const describe = (error: any): Description => {
  const { cause } = error ?? {}
  if (error instanceof Error) {
    return { name: error.name, message: error.message, frames: framesOf(error), cause }
  }
  const message = Object(error) === error ? messageOf(error) : String(error)
  return { name: "Error", message, frames: [], cause }
}

const describeError = (error: unknown, trail: Traced["trail"] = []): Description => {
  const { name, message, frames, cause } = describe(
    error === undefined || typeof error === "symbol" ? "" : error
  )
  return {
    name,
    message: message || "An error has occurred",
    frames: [...frames, ...trail.map((frame) => frame())],
    cause
  }
}

export const describeReasons = (reasons: ReadonlyArray<Reason<unknown>>): Array<Description> =>
  reasons.flatMap((reason) =>
    reason._tag === "Interrupt"
      ? []
      : describeError(reason._tag === "Fail" ? reason.error : reason.defect, reason.trail)
  )

/** Follows the chain of causes if it is given a list for those that it has `seen`. */
export const render = (error: Description, seen?: ReadonlyArray<unknown>): string => {
  const { name, message, frames, cause } = error
  const text = [`${name}: ${message}`, ...frames].join("\n")
  if (!seen || cause === undefined || seen.includes(cause) || seen.length > 100) return text
  const inner = render(describeError(cause), [...seen, cause])
  return `${text} {\n  [cause]: ${inner.replaceAll("\n", "\n  ")}\n}`
}

export const renderReasons = (reasons: ReadonlyArray<Reason<unknown>>, deep?: boolean): string =>
  describeReasons(reasons)
    .map((error) => render(error, deep ? [] : undefined))
    .join("\n") || "All fibers interrupted without errors."
