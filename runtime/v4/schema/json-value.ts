// Tangled from content/book/v4/schema/secrets.mdx (9f76ecaa)
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { show } from "../../schema/show.ts"
import { caring } from "./absent.ts"
import { build } from "./build.ts"
import { guardTree } from "./declared.ts"
import type { decodeTo } from "./decode-to.ts"
import { pure } from "./link.ts"
import type { Unknown } from "./primitives.ts"
import type { Leaf } from "./types.ts"

/** A value that JSON can hold. */
export type Json =
  | null
  | number
  | boolean
  | string
  | ReadonlyArray<Json>
  | { readonly [key: string]: Json }

/** A JSON array. */
export type JsonArray = ReadonlyArray<Json>

const isJson = (root: unknown): boolean => {
  const finished = new Map<unknown, boolean>()
  const pending: Array<[value: any, leaving: boolean]> = [[root, false]]
  for (let next; (next = pending.pop());) {
    const [value, leaving] = next
    if (leaving) finished.set(value, true)
    else if (typeof value !== "object" || value === null) {
      if (value !== null && !/string|boolean/.test(typeof value) && !Number.isFinite(value))
        return false
    } else if (!finished.get(value)) {
      const isPlain =
        Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value))
      if (!isPlain || finished.has(value)) return false
      finished.set(value, false)
      pending.push([value, true])
      for (const part of Array.isArray(value) ? value : Object.values(value))
        pending.push([part, false])
    }
  }
  return true
}

interface JsonSchema extends Leaf<JsonSchema, Json> {}

/** Any value that JSON can hold. */
export const Json: JsonSchema = build(
  guardTree(isJson, { expected: "JSON value", "~container": "Json" })
)

/** A schema that writes anything thrown as JSON. */
export interface Defect extends decodeTo<Unknown, JsonSchema> {}

/** Encodes an error as its name, message and cause, and revives it. Other values become the nearest JSON. */
export const Defect = (options?: {
  readonly includeStack?: boolean | undefined
  readonly excludeCause?: boolean | undefined
}): Defect => {
  const write = (thrown: unknown, outer: ReadonlyArray<unknown>): unknown => {
    if (outer.includes(thrown)) return "[Circular]"
    if (thrown instanceof Error) {
      const { name, message, stack, cause } = thrown
      const hasCause = cause !== undefined && !options?.excludeCause
      return {
        name,
        message,
        ...(options?.includeStack && stack && { stack }),
        ...(hasCause && { cause: write(cause, [...outer, thrown]) })
      }
    }
    try {
      return JSON.parse(
        JSON.stringify(thrown, (_, part) => (typeof part === "bigint" ? `${part}n` : part)) ??
          "null"
      )
    } catch {
      return show(thrown)
    }
  }
  const read = (json: any): unknown => {
    if (typeof json?.message !== "string") return json
    const error = new Error(json.message, "cause" in json ? { cause: read(json.cause) } : undefined)
    for (const key of ["name", "stack"] as const)
      if (typeof json[key] === "string") error[key] = json[key]
    return error
  }
  return build(
    pure(Json.ast, caring(unknownKeyword), read, (thrown) => write(thrown, [])),
    { from: Json, to: build(caring(unknownKeyword)) }
  )
}
