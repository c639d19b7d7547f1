// Tangled from content/book/extras/pretty-print/measuring.mdx (33c94e32)
import { type Brackets, bracketsOf, type Settings } from "./options.ts"
import type { Role } from "./style.ts"

const CONTROL = /[\p{Cc}\u2028\u2029]/u
const NO_CELLS: ReadonlyArray<Box> = []

const escape = (char: string): string =>
  char < " "
    ? JSON.stringify(char).slice(1, -1)
    : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`

export const paint = ({ colors }: Settings, text: string, role: Role, depth: number): string =>
  text === "" ? text : colors(text, role, depth)

// A class, because V8 would learn to put a literal's objects straight into the old generation.
export class Box {
  declare readonly value: unknown
  declare readonly label: string
  declare readonly role: Role
  declare readonly depth: number
  declare cells: ReadonlyArray<Box>
  declare brackets: Brackets | undefined
  /** The value on one line, in colour. */
  declare line: string
  declare width: number
  /** What the box stands under in its parent. A key is always written on one line. */
  declare key: Box | undefined
  /** Between the key and the value. */
  declare joint: string

  constructor(settings: Settings, text: string, role: Role, depth: number, value?: unknown) {
    const label =
      text && CONTROL.test(text) ? text.replace(new RegExp(CONTROL, "gu"), escape) : text
    this.value = value
    this.label = label
    this.role = role
    this.depth = depth
    this.cells = NO_CELLS
    this.brackets = undefined
    this.line = paint(settings, label, role, depth)
    this.width = label.length
    this.key = undefined
    this.joint = ""
  }
}

/** Puts `cells` after the label of `box`, in its brackets. */
export const fill = (settings: Settings, box: Box, cells: ReadonlyArray<Box>): Box => {
  const { depth } = box
  box.cells = cells
  const [open, close] = bracketsOf(box, settings.marks, true)
  const separator = `${settings.marks.separator} `
  let line = box.line + paint(settings, open, "bracket", depth)
  let width = box.width + open.length + close.length
  for (let i = 0; i < cells.length; i++) {
    const { key, joint } = cells[i]
    if (i > 0) line += paint(settings, separator, "punctuation", depth)
    if (key) line += key.line + paint(settings, joint, "punctuation", depth)
    line += cells[i].line
    width += (i > 0 ? separator.length : 0) + (key?.width ?? 0) + joint.length + cells[i].width
  }
  box.line = line + paint(settings, close, "bracket", depth)
  box.width = width
  return box
}
