// Tangled from content/book/extras/pretty-print/measuring.mdx (58baffb9)
import { isObject } from "../../data/predicate.ts"
import { type Brackets, bracketsOf, type Settings } from "./options.ts"
import { Note, propertiesOf, threw } from "./properties.ts"
import { type Shape, shapeOf } from "./shape.ts"
import type { Role } from "./style.ts"
import { finish, type Walk } from "./walk.ts"

export interface Box {
  readonly value: unknown
  readonly label: string
  readonly role: Role
  readonly depth: number
  readonly cells: Array<Cell>
  brackets: Brackets | undefined
  /** On one line. */
  width: number
}

export interface Cell {
  readonly key: Box | undefined
  /** Between the key and the value. */
  readonly joint: string
  readonly value: Box
}

const escape = (char: string): string =>
  char < " "
    ? JSON.stringify(char).slice(1, -1)
    : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`

const CONTROL = /[\p{Cc}\u2028\u2029]/gu

const leaf = (text: string, role: Role, depth: number, value?: unknown): Box => {
  const label = text.search(CONTROL) < 0 ? text : text.replace(CONTROL, escape)
  return { value, label, role, depth, cells: [], brackets: undefined, width: label.length }
}

/** A part that is yet to be visited. A Map entry has a key to visit, and a property a name. */
interface Part {
  readonly holder: { readonly value: unknown }
  readonly key?: { readonly value: unknown }
  readonly name?: string
}

const open = (value: unknown, limit: number, settings: Settings): [Shape, Array<Part>, number] => {
  const note = Note.textOf(value)
  if (note !== undefined) return [{ label: note, role: "note" }, [], 0]
  try {
    for (const byPass of settings.byPassers) {
      const label = byPass(value)
      if (label !== undefined) return [{ label: String(label) }, [], 0]
    }
    const shape = shapeOf(value, settings.formatters)
    const { prototypePrefix, prototypeSuffix } = settings.marks
    const parts: Array<Part> = []
    let size = 0
    for (const value of shape.items ?? []) if (size++ < limit) parts.push({ holder: { value } })
    for (const [key, value] of shape.pairs ?? []) {
      if (size++ < limit) parts.push({ holder: { value }, key: { value: key } })
    }
    for (const holder of shape.owner ? propertiesOf(shape.owner, settings) : []) {
      if (size++ >= limit) continue
      const { key, prototypeDepth: up } = holder
      const name =
        prototypePrefix.repeat(up) + settings.formatters.key(key) + prototypeSuffix.repeat(up)
      parts.push({ holder, name })
    }
    return [shape, parts, size]
  } catch (error) {
    return [{ label: threw(error), role: "note" }, [], 0]
  }
}

const primitive = (value: unknown, depth: number, settings: Settings): Box => {
  const shape = open(value, 0, settings)[0]
  return leaf(shape.label, shape.role ?? "label", depth, value)
}

function* visit(value: unknown, depth: number, path: Set<unknown>, settings: Settings): Walk<Box> {
  const { marks, maxDepth, maxItems } = settings
  if (path.has(value)) return leaf(marks.circular, "note", depth, value)
  const [shape, parts, size] = open(value, depth < maxDepth ? maxItems : 0, settings)
  const box = leaf(shape.label, shape.role ?? "label", depth, value)
  if (shape.brackets === undefined || (shape.bare && size === 0)) return box

  const { cells } = box
  path.add(value)
  for (const part of parts) {
    const key = part.key
      ? yield visit(part.key.value, depth + 1, path, settings)
      : part.name === undefined
        ? undefined
        : leaf(part.name, "key", depth + 1)
    const held = part.holder.value
    const child = isObject(held)
      ? yield visit(held, depth + 1, path, settings)
      : primitive(held, depth + 1, settings)
    const joint = !key || child.width === 0 ? "" : part.key ? marks.mapsTo : marks.keyValue
    cells.push({ key, joint, value: child })
  }
  path.delete(value)

  box.brackets = shape.brackets
  if (size > parts.length) {
    if (parts.length === 0) {
      const [before, after] = bracketsOf(box, marks, true)
      return leaf(box.label + before + marks.elided + after, "note", depth, value)
    }
    const more = leaf(`${marks.elided} ${size - parts.length} more`, "note", depth + 1)
    cells.push({ key: undefined, joint: "", value: more })
  }
  box.width += bracketsOf(box, marks, true).join("").length
  box.width += Math.max(0, cells.length - 1) * (marks.separator.length + 1)
  for (const cell of cells)
    box.width += (cell.key?.width ?? 0) + cell.joint.length + cell.value.width
  return box
}

export const measure = (value: unknown, settings: Settings): Box =>
  finish(visit(value, 0, new Set(), settings))
