// Tangled from content/book/core/inspection.mdx (c5127b43)
import { PipeableBase } from "./pipe.ts"

/** The key of the method that Node's console calls to show a value. */
export const NodeInspectSymbol: unique symbol = Symbol.for("nodejs.util.inspect.custom")

/** The type of `NodeInspectSymbol`. */
export type NodeInspectSymbol = typeof NodeInspectSymbol

/** A value that describes itself for JSON, for `String` and for the console. */
export interface Inspectable {
  toString(): string
  toJSON(): unknown
  [NodeInspectSymbol](): unknown
}

/** The value's own description if it has one, looking inside arrays; otherwise the value. */
export const toJSON = (value: unknown): unknown => {
  try {
    const describe = (value as Partial<Inspectable> | undefined)?.toJSON
    if (typeof describe === "function" && describe.length === 0) return describe.call(value)
    return Array.isArray(value) ? value.map(toJSON) : value
  } catch {
    return {}
  }
}

/** The value as JSON, indented by two spaces. */
export const format = (value: unknown): string => JSON.stringify(value, null, 2)

/** Derives the other printed forms from `toJSON`. */
export abstract class InspectableBase extends PipeableBase implements Inspectable {
  abstract toJSON(): unknown

  toString(): string {
    return format(this.toJSON())
  }

  [NodeInspectSymbol](): unknown {
    return this.toJSON()
  }
}

/** `JSON.stringify` that omits cycles and accepts `bigint`. */
export const stringifySafely = (value: unknown, indent?: number | string): string => {
  const ancestors: Array<unknown> = []
  function replace(this: unknown, _key: string, field: unknown): unknown {
    if (typeof field === "bigint") return String(field)
    if (typeof field !== "object" || field === null) return field
    ancestors.length = ancestors.indexOf(this) + 1
    if (ancestors.includes(field)) return undefined
    ancestors.push(field)
    return field
  }
  return JSON.stringify(value, replace, indent)
}
