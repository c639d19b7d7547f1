// Tangled from content/book/extras/pretty-print/measuring.mdx (87e172e0)
import { isObject } from "../../data/predicate.ts"
import { Box, fill } from "./box.ts"
import { bracketsOf, type Settings } from "./options.ts"
import { Note, propertiesOf, threw } from "./properties.ts"
import type { Property } from "./select.ts"
import { type Shape, shapeOf } from "./shape.ts"
import { finish, type Walk } from "./walk.ts"

/** A part that is yet to be visited. A Map entry has a key to visit, and a property a name. */
interface Part {
  readonly holder: { readonly value: unknown }
  readonly key: { readonly value: unknown } | undefined
  readonly name: Box | undefined
}

/** What the visits of one printing share. */
interface Survey {
  readonly settings: Settings
  /** The values that enclose the one being visited: the outermost by depth, and the rest. */
  readonly near: Array<unknown>
  readonly far: Set<unknown>
  /** For each depth, the boxes of the property names seen there. Records repeat theirs. */
  readonly names: Array<Map<string | symbol, Box> | undefined>
}

const labelled = (value: unknown, settings: Settings): Shape => {
  const note = Note.textOf(value)
  if (note !== undefined) return { label: note, role: "note" }
  for (const byPass of settings.byPassers) {
    const label = byPass(value)
    if (label !== undefined) return { label: String(label) }
  }
  return shapeOf(value, settings.formatters)
}

const nameOf = ({ key, prototypeDepth: up }: Property, depth: number, survey: Survey): Box => {
  const { settings } = survey
  const names = up === 0 ? (survey.names[depth] ??= new Map()) : undefined
  const known = names?.get(key)
  if (known) return known
  const { prototypePrefix, prototypeSuffix } = settings.marks
  const text =
    prototypePrefix.repeat(up) + settings.formatters.key(key) + prototypeSuffix.repeat(up)
  const name = new Box(settings, text, "key", depth)
  names?.set(key, name)
  return name
}

/** The value's shape, the parts to show, and how many it has in all. */
const open = (value: unknown, depth: number, survey: Survey): [Shape, Array<Part>, number] => {
  const { settings } = survey
  const limit = depth < settings.maxDepth ? settings.maxItems : 0
  try {
    const shape = labelled(value, settings)
    const { items, pairs, owner } = shape
    const parts: Array<Part> = []
    let size = 0
    if (items) {
      for (const value of items) {
        if (size++ < limit) parts.push({ holder: { value }, key: undefined, name: undefined })
      }
    }
    if (pairs) {
      for (const [key, value] of pairs) {
        if (size++ < limit) parts.push({ holder: { value }, key: { value: key }, name: undefined })
      }
    }
    if (owner) {
      for (const holder of propertiesOf(owner, settings)) {
        if (size++ < limit)
          parts.push({ holder, key: undefined, name: nameOf(holder, depth + 1, survey) })
      }
    }
    return [shape, parts, size]
  } catch (error) {
    return [{ label: threw(error), role: "note" }, [], 0]
  }
}

const primitive = (value: unknown, depth: number, settings: Settings): Box => {
  let shape: Shape
  try {
    shape = labelled(value, settings)
  } catch (error) {
    shape = { label: threw(error), role: "note" }
  }
  return new Box(settings, shape.label, shape.role ?? "label", depth, value)
}

/** A short array is searched faster than a set is kept up. */
const NEAR = 16

function* visit(value: unknown, depth: number, survey: Survey): Walk<Box> {
  const { settings, near, far } = survey
  const { marks } = settings
  if (near.includes(value) || (depth > NEAR && far.has(value)))
    return new Box(settings, marks.circular, "note", depth, value)
  const [shape, parts, size] = open(value, depth, survey)
  const box = new Box(settings, shape.label, shape.role ?? "label", depth, value)
  if (shape.brackets === undefined || (shape.bare && size === 0)) return box
  box.brackets = shape.brackets
  if (size > 0 && parts.length === 0) {
    const [before, after] = bracketsOf(box, marks, true)
    return new Box(settings, box.label + before + marks.elided + after, "note", depth, value)
  }

  const cells = new Array<Box>(parts.length)
  if (depth < NEAR) near.push(value)
  else far.add(value)
  for (let i = 0; i < parts.length; i++) {
    const { holder, key, name } = parts[i]
    const under = key ? yield visit(key.value, depth + 1, survey) : name
    const held = holder.value
    const cell = isObject(held)
      ? yield visit(held, depth + 1, survey)
      : primitive(held, depth + 1, settings)
    cell.key = under
    if (under && cell.width > 0) cell.joint = key ? marks.mapsTo : marks.keyValue
    cells[i] = cell
  }
  if (depth < NEAR) near.pop()
  else far.delete(value)
  const more = size - parts.length
  if (more > 0) cells.push(new Box(settings, `${marks.elided} ${more} more`, "note", depth + 1))
  return fill(settings, box, cells)
}

export const measure = (value: unknown, settings: Settings): Box =>
  finish(visit(value, 0, { settings, near: [], far: new Set(), names: [] }))
