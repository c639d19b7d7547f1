// Tangled from content/book/extras/pretty-print/measuring.mdx (7bd68210)
import { isObject } from "../../data/predicate.ts"
import { Box, fill } from "./box.ts"
import { type Contents, contentsOf, labelled, type Names } from "./contents.ts"
import { closing, opening, type Settings } from "./options.ts"
import { threw } from "./properties.ts"
import { finish, type Walk } from "./walk.ts"

/** What the visits of one printing share. */
interface Survey {
  readonly settings: Settings
  /** The values that enclose the one being visited: the outermost, and the rest. */
  readonly near: Array<unknown>
  readonly far: Set<unknown>
  readonly names: Names
}

/** A short array is searched faster than a set is kept up. */
const NEAR = 16

const open = (value: unknown, survey: Survey): Box | Visit => {
  const { settings, near, far } = survey
  const { marks } = settings
  if (isObject(value) && (near.includes(value) || (far.size > 0 && far.has(value)))) {
    return new Box(marks.circular, "note", value)
  }
  try {
    const shape = labelled(value, settings)
    const box = new Box(shape.label, shape.role ?? "label", value)
    if (shape.brackets === undefined) return box
    const limit = near.length + far.size < settings.maxDepth ? settings.maxItems : 0
    const contents = contentsOf(shape, limit, settings, survey.names)
    const isEmpty = contents.parts.length + contents.more === 0
    if (isEmpty && shape.bare) return box
    box.brackets = shape.brackets
    if (isEmpty || limit > 0) return new Visit(box, contents, survey)
    const elided = opening(box, marks, true) + marks.elided + closing(box, marks, true)
    return new Box(box.label + elided, "note", value)
  } catch (error) {
    return new Box(threw(error), "note", value)
  }
}

class Visit implements Walk {
  declare readonly steps: number
  declare readonly box: Box
  declare readonly contents: Contents
  declare readonly survey: Survey

  constructor(box: Box, contents: Contents, survey: Survey) {
    this.steps = contents.parts.length
    this.box = box
    this.contents = contents
    this.survey = survey
    if (survey.near.length < NEAR) survey.near.push(box.value)
    else survey.far.add(box.value)
  }

  step(index: number): Walk | undefined {
    const { parts } = this.contents
    const found = open(parts[index], this.survey)
    const isDone = found instanceof Box
    parts[index] = isDone ? found : found.box
    return isDone ? undefined : found
  }

  end(): void {
    const { near, far, settings } = this.survey
    const { marks } = settings
    const { parts, labels, inPairs, more } = this.contents
    if (far.size > 0) far.delete(this.box.value)
    else near.pop()
    let cells = parts as Array<Box>
    for (let i = 0; i < inPairs; i += 2) cells[i + 1].putUnder(cells[i], marks.mapsTo)
    if (inPairs > 0) cells = cells.filter((_, i) => i >= inPairs || i % 2 === 1)
    const first = cells.length - labels.length
    for (let i = 0; i < labels.length; i++) cells[first + i].putUnder(labels[i], marks.keyValue)
    if (more > 0) cells.push(new Box(`${marks.elided} ${more} more`, "note"))
    fill(this.box, cells, marks)
  }
}

export const measure = (value: unknown, settings: Settings): Box => {
  const found = open(value, { settings, near: [], far: new Set(), names: new Map() })
  if (found instanceof Box) return found
  finish(found)
  return found.box
}
