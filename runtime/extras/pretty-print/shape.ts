// Tangled from content/book/extras/pretty-print/reading.mdx (873e867e)
import { InspectableBase } from "../../core/inspect.ts"
import { isChunk } from "../../data/chunk/chunk.ts"
import { isDuration } from "../../data/duration/input.ts"
import { isEither } from "../../data/either/either.ts"
import { isHashMap } from "../../data/hash/hash-map.ts"
import { isHashSet } from "../../data/hash/hash-set.ts"
import { isList } from "../../data/list/list.ts"
import { isOption } from "../../data/option/option.ts"
import { isCause } from "../../fiber/cause.ts"
import { isExit } from "../../fiber/exit.ts"
import type { Brackets, Formatters } from "./options.ts"
import { elementsOf } from "./properties.ts"
import type { Role } from "./style.ts"

export interface Shape {
  readonly label: string
  readonly role?: Role
  readonly brackets?: Brackets
  /** Items in an array that nothing else holds. */
  readonly elements?: Array<unknown>
  readonly items?: Iterable<unknown>
  readonly pairs?: Iterable<readonly [unknown, unknown]>
  /** The object whose properties follow the items and pairs. */
  readonly owner?: object
  /** Leave the brackets out when there is nothing to put in them. */
  readonly bare?: true
}

const call = (label: string, ...elements: Array<unknown>): Shape => ({
  label,
  brackets: "arguments",
  elements,
  bare: true
})

const ourShape = (value: object): Shape => {
  if (isOption(value)) return value._tag === "Some" ? call("Some", value.value) : call("None")
  if (isEither(value)) return call(value._tag, value._tag === "Right" ? value.right : value.left)
  if (isExit(value)) return call(value._tag, value._tag === "Success" ? value.value : value.cause)
  if (isCause(value)) {
    if ("left" in value) return call(value._tag, value.left, value.right)
    if (value._tag === "Empty") return call("Empty")
    if (value._tag === "Interrupt") return call("Interrupt", value.fiberId)
    return call(value._tag, value._tag === "Fail" ? value.error : value.defect)
  }
  if (isChunk(value)) return { label: "Chunk", brackets: "array", items: value }
  if (isList(value)) return { label: "List", brackets: "array", items: value }
  if (isHashSet(value)) return { label: "HashSet", brackets: "object", items: value }
  if (isHashMap(value)) return { label: "HashMap", brackets: "object", pairs: value }
  if (isDuration(value)) return { label: String(value) }
  const described = (value as InspectableBase).toJSON()
  if (typeof described !== "object" || described === null) return { label: String(described) }
  const { _id, ...owner } = described as { _id?: unknown }
  return { label: String(_id ?? classOf(value)), brackets: "object", owner, bare: true }
}

const classOf = (value: object): string => {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return typeof name !== "string" || name === "Object" || name === "Array" ? "" : name
}

const objectShape = (value: object): Shape => {
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype) return { label: "", brackets: "object", owner: value }
  if (Array.isArray(value)) {
    const label = prototype === Array.prototype ? "" : classOf(value)
    return { label, brackets: "array", elements: elementsOf(value), owner: value }
  }
  if (value instanceof InspectableBase) return ourShape(value)
  const label = classOf(value)
  const record = { label, brackets: "object", owner: value } as const
  if (value instanceof Error) return { ...record, label: `[${String(value)}]`, bare: true }
  if (value instanceof Map) return { ...record, pairs: value }
  if (value instanceof Set) return { ...record, items: value }
  if (value instanceof Date) return { label: String(value.toJSON() ?? "Invalid Date") }
  if (value instanceof RegExp || value instanceof URL) return { label: String(value) }
  if (value instanceof ArrayBuffer)
    return { label, brackets: "array", items: new Uint8Array(value) }
  if (value instanceof DataView) {
    const items = new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    return { label, brackets: "array", items }
  }
  if (ArrayBuffer.isView(value)) return { label, brackets: "array", items: value as Uint8Array }
  if ([Number, String, Boolean, BigInt, Symbol].some((type) => value instanceof type)) {
    return call(label, value.valueOf())
  }
  const isOpaque = [Promise, WeakMap, WeakSet].some((type) => value instanceof type)
  return isOpaque ? { label: `[${label}]` } : record
}

export const shapeOf = (value: unknown, format: Formatters): Shape => {
  if (typeof value === "string") return { label: format.string(value), role: "string" }
  if (typeof value === "number") return { label: format.number(value), role: "number" }
  if (typeof value === "bigint") return { label: format.bigint(value), role: "number" }
  if (typeof value === "symbol") return { label: String(value), role: "symbol" }
  if (typeof value === "function") {
    const label = value.name ? `[Function ${value.name}]` : "[Function]"
    return { label, brackets: "object", owner: value, bare: true }
  }
  if (typeof value !== "object" || value === null) return { label: String(value), role: "keyword" }
  return objectShape(value)
}
