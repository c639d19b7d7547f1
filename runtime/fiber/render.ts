// Tangled from content/book/fiber/printing.mdx (d62c85b9)
import { stringifySafely } from "../core/inspect.ts"
import type { Reason } from "./cause.ts"

/** An error of any type, in the three parts that a reader needs. */
export interface Description {
  readonly name: string
  readonly message: string
  readonly frames: ReadonlyArray<string>
}

const framesOf = (stack: unknown): Array<string> => {
  const frames = String(stack)
    .split("\n")
    .filter((line) => /^\s+at /.test(line))
  const loop = frames.findIndex((frame) => /\.\$[a-z]+ \(|\.next \(<anonymous>\)/.test(frame))
  return loop < 0 ? frames : frames.slice(0, loop)
}

const messageOf = (error: Partial<Error>): string => {
  if (error instanceof Error) return error.message || "An error has occurred"
  const { toString } = error
  const describesItself =
    typeof toString === "function" &&
    toString !== Object.prototype.toString &&
    !Array.isArray(error)
  return describesItself ? error.toString!() : stringifySafely(error)
}

export const describe = (error: unknown): Description =>
  typeof error === "object" && error !== null
    ? {
        name: error instanceof Error ? error.name : "Error",
        message: messageOf(error),
        frames: framesOf((error as Partial<Error>).stack)
      }
    : { name: "Error", message: String(error), frames: [] }

export const describeReasons = (reasons: ReadonlyArray<Reason<unknown>>): Array<Description> =>
  reasons.flatMap((reason) =>
    reason._tag === "Interrupt"
      ? []
      : describe(reason._tag === "Fail" ? reason.error : reason.defect)
  )

export const render = ({ name, message, frames }: Description): string =>
  [`${name}: ${message}`, ...frames].join("\n")

export const renderReasons = (reasons: ReadonlyArray<Reason<unknown>>): string =>
  describeReasons(reasons).map(render).join("\n") || "All fibers interrupted without errors."
