// Tangled from content/book/fiber/printing.mdx (5c3da3c2)
import { mapReasons } from "./cause-fold.ts"
import { type Cause, die, fail } from "./cause.ts"
import { frameAt, type Site } from "./site.ts"

const LONGEST_TRAIL = 10

/** `cause`, printed with one more frame. `site` comes from `callSite`, or is a location. */
export const addTrail = <E>(cause: Cause<E>, name: string, site?: Site | string): Cause<E> => {
  const frame = (): string => {
    const text = typeof site === "string" ? site : frameAt(site)
    const location = /\((.*)\)/.exec(text)?.[1] ?? text.replace(/^\s*at /, "")
    return location ? `    at ${name} (${location})` : `    at ${name}`
  }
  return mapReasons(cause, (reason) => {
    if (reason._tag === "Interrupt") return reason
    const { trail = [] } = reason
    const error = reason._tag === "Fail" ? reason.error : reason.defect
    if (typeof error !== "object" || error === null || trail.length >= LONGEST_TRAIL) return reason
    const copy = reason._tag === "Fail" ? fail(reason.error) : die(error)
    return Object.defineProperty(copy, "trail", { value: [...trail, frame] })
  })
}
