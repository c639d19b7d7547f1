// Tangled from content/book/extras/pretty-print/measuring.mdx (eaff2593)
import { Box } from "./box.ts"
import type { Settings } from "./options.ts"
import { Note, propertiesOf } from "./properties.ts"
import type { Property } from "./select.ts"
import { type Shape, shapeOf } from "./shape.ts"

export const labelled = (value: unknown, settings: Settings): Shape => {
  const note = Note.textOf(value)
  if (note !== undefined) return { label: note, role: "note" }
  for (let i = 0; i < settings.byPassers.length; i++) {
    const label = settings.byPassers[i](value)
    if (label !== undefined) return { label: String(label) }
  }
  return shapeOf(value, settings.formatters)
}

/** The boxes of the own property names that one printing has seen. */
export type Names = Map<string | symbol, Box>

const nameOf = ({ key, prototypeDepth: up }: Property, settings: Settings, names: Names): Box => {
  const known = up === 0 && names.get(key)
  if (known) return known
  const { prototypePrefix, prototypeSuffix } = settings.marks
  const text =
    prototypePrefix.repeat(up) + settings.formatters.key(key) + prototypeSuffix.repeat(up)
  const name = new Box(text, "key")
  if (up === 0) names.set(key, name)
  return name
}

/** What there is to show of one value. */
export interface Contents {
  /** The items, or each key followed by its value. Then the values of the properties. */
  readonly parts: Array<unknown>
  /** How many of the parts are keys and their values. */
  readonly inPairs: number
  /** The names of the properties. */
  readonly labels: Array<Box>
  /** How many items, pairs and properties are past the limit. */
  readonly more: number
}

export const contentsOf = (
  shape: Shape,
  limit: number,
  settings: Settings,
  names: Names
): Contents => {
  const { elements: parts = [], items, pairs, owner } = shape
  const labels: Array<Box> = []
  let size = parts.length
  if (size > limit) parts.length = limit
  if (items) for (const item of items) if (size++ < limit) parts.push(item)
  if (pairs) for (const [key, value] of pairs) if (size++ < limit) parts.push(key, value)
  const inPairs = pairs ? parts.length : 0
  if (owner) {
    for (const property of propertiesOf(owner, settings)) {
      if (size++ >= limit) continue
      labels.push(nameOf(property, settings, names))
      parts.push(property.value)
    }
  }
  return { parts, inPairs, labels, more: size > limit ? size - limit : 0 }
}
