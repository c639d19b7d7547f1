// Tangled from content/book/schema/defects.mdx (a1a4bc20)
import { stringifySafely } from "../core/inspect.ts"
import { Unknown } from "./primitives.ts"
import { show } from "./show.ts"
import { transform } from "./transform.ts"

const asText = (value: any): unknown => {
  if (typeof value === "string" || typeof value === "bigint") return String(value)
  const hasWords =
    typeof value === "object" &&
    typeof value?.toString === "function" &&
    value.toString !== {}.toString
  try {
    return hasWords && !Array.isArray(value) ? value.toString() : stringifySafely(value)
  } catch {
    // Too deep for the stack, or a getter threw. `show` survives both.
    return show(value)
  }
}

const revive = (sent: any): unknown => {
  if (typeof sent?.message !== "string") return asText(sent)
  const error = new Error(sent.message, { cause: sent })
  if (typeof sent.name === "string") error.name = sent.name
  error.stack = typeof sent.stack === "string" ? sent.stack : ""
  return error
}

/** An unexpected error. An `Error` is encoded as its name and message, and anything else as text. */
export class Defect extends transform(Unknown, Unknown, {
  decode: revive,
  encode: (defect) =>
    defect instanceof Error ? { name: defect.name, message: defect.message } : asText(defect)
}).annotations({ identifier: "Defect" }) {}
