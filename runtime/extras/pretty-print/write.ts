// Tangled from content/book/extras/pretty-print/writing.mdx (1ee544b0)
import type { Box } from "./box.ts"
import { closing, opening } from "./options.ts"
import type { Walk } from "./walk.ts"
import type { Margin, Writer } from "./writer.ts"

/** The writing of a box's cells. Each takes two steps: one for its key, and one for its value. */
abstract class Cells implements Walk {
  declare readonly steps: number
  declare readonly out: Writer
  declare readonly box: Box
  declare readonly depth: number

  constructor(out: Writer, box: Box, depth: number) {
    this.steps = 2 * box.cells.length
    this.out = out
    this.box = box
    this.depth = depth
  }

  abstract step(index: number): Walk | undefined
  end(): void {}
}

/** Writes the label of `box`, and returns the walk that writes the rest of it on this line. */
const inline = (out: Writer, box: Box, depth: number): Walk | undefined => {
  out.write(box.label, box.role, depth)
  if (box.brackets === undefined) return undefined
  out.write(opening(box, out.settings.marks, true), "bracket", depth)
  return new Line(out, box, depth)
}

class Line extends Cells {
  step(index: number): Walk | undefined {
    const { out, depth } = this
    const cell = this.box.cells[index >> 1]
    if (index & 1) {
      out.write(cell.joint, "punctuation", depth)
      return inline(out, cell, depth + 1)
    }
    if (index > 0) out.write(out.settings.marks.comma, "punctuation", depth)
    return cell.key && inline(out, cell.key, depth + 1)
  }

  end(): void {
    this.out.write(closing(this.box, this.out.settings.marks, true), "bracket", this.depth)
  }
}

const wraps = ({ brackets, cells }: Box): boolean => brackets === "arguments" && cells.length === 1

/** Starts on `box`, in the style that the layout asks for. `after` is what must follow it. */
export const start = (
  out: Writer,
  box: Box,
  depth: number,
  margin: Margin,
  after: number
): Walk | undefined => {
  const { cells, value, joint } = box
  const width = out.column + joint.length + box.width + after
  const isFlat = cells.length === 0 || (wraps(box) && cells[0].cells.length === 0)
  const style = isFlat ? "line" : out.settings.layout({ value, depth, width, size: cells.length })
  if (style !== "tree" || box.label !== "") out.write(joint, "punctuation", depth)
  if (style === "line") return inline(out, box, depth)
  out.write(box.label, box.role, depth)
  return style === "tree"
    ? new Tree(out, box, depth, margin)
    : new Block(out, box, depth, margin, after)
}

class Block extends Cells {
  declare readonly margin: Margin
  declare readonly inner: Margin
  declare readonly after: number

  constructor(out: Writer, box: Box, depth: number, margin: Margin, after: number) {
    super(out, box, depth)
    const { marks } = out.settings
    this.margin = margin
    this.inner = wraps(box) ? margin : out.widen(margin, marks.indent, depth)
    this.after = wraps(box) ? after + marks.argumentsClose.length : 0
    out.write(opening(box, marks, false), "bracket", depth)
  }

  step(index: number): Walk | undefined {
    const { out, box, depth, inner } = this
    const { separator } = out.settings.marks
    const cell = box.cells[index >> 1]
    if (index & 1) {
      const after = index + 1 < this.steps ? separator.length : this.after
      return start(out, cell, depth + 1, inner, after)
    }
    if (index > 0) out.write(separator, "punctuation", depth)
    if (!wraps(box)) out.turn(inner)
    return cell.key && inline(out, cell.key, depth + 1)
  }

  end(): void {
    const { out, box } = this
    if (!wraps(box)) out.turn(this.margin)
    out.write(closing(box, out.settings.marks, false), "bracket", this.depth)
  }
}

class Tree extends Cells {
  declare readonly margin: Margin

  constructor(out: Writer, box: Box, depth: number, margin: Margin) {
    super(out, box, depth)
    this.margin = margin
    if (box.key || box.label !== "" || depth === 0) return
    const { marks } = out.settings
    out.write(opening(box, marks, false) + closing(box, marks, false), "bracket", depth)
  }

  step(index: number): Walk | undefined {
    const { out, depth, margin } = this
    const { marks } = out.settings
    const cell = this.box.cells[index >> 1]
    const isLast = index + 2 >= this.steps
    if (index & 1) {
      const trunk = isLast ? " ".repeat(marks.trunk.length) : marks.trunk
      return start(out, cell, depth + 1, out.widen(margin, trunk, depth), 0)
    }
    out.turn(margin)
    out.write(isLast ? marks.lastBranch : marks.branch, "bracket", depth)
    return cell.key && inline(out, cell.key, depth + 1)
  }
}
