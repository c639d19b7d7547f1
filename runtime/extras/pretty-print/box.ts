// Tangled from content/book/extras/pretty-print/measuring.mdx (884648ab)
import { type Brackets, closing, type JoinedMarks, opening } from "./options.ts"
import type { Role } from "./style.ts"

const CONTROL = /[\p{Cc}\u2028\u2029]/gu
const NO_CELLS: ReadonlyArray<Box> = []

const escape = (char: string): string =>
  char < " "
    ? JSON.stringify(char).slice(1, -1)
    : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`

const isPrintableAscii = (text: string): boolean => {
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) - 32) >>> 0 > 94) return false
  return true
}

// A class, because V8 would learn to put a literal's objects straight into the old generation.
export class Box {
  declare readonly value: unknown
  declare readonly label: string
  declare readonly role: Role
  declare cells: ReadonlyArray<Box>
  declare brackets: Brackets | undefined
  /** How long it is on one line. */
  declare width: number
  /** What the box stands under in its parent. A key is always written on one line. */
  declare key: Box | undefined
  /** Between the key and the value. */
  declare joint: string

  constructor(text: string, role: Role, value?: unknown) {
    const label = isPrintableAscii(text) ? text : text.replace(CONTROL, escape)
    this.value = value
    this.label = label
    this.role = role
    this.cells = NO_CELLS
    this.brackets = undefined
    this.width = label.length
    this.key = undefined
    this.joint = ""
  }

  putUnder(key: Box, joint: string): void {
    this.key = key
    if (this.width > 0) this.joint = joint
  }
}

/** Puts `cells` after the label of `box`, in its brackets. */
export const fill = (box: Box, cells: ReadonlyArray<Box>, marks: JoinedMarks): void => {
  box.cells = cells
  let width = box.width + opening(box, marks, true).length + closing(box, marks, true).length
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i]
    if (i > 0) width += marks.comma.length
    width += (cell.key?.width ?? 0) + cell.joint.length + cell.width
  }
  box.width = width
}
