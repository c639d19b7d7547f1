// Tangled from content/book/extras/pretty-print/index.mdx (7fa88ec0)
import { type Box, paint } from "./box.ts"
import { measure } from "./measure.ts"
import { bracketsOf, type Options, type Settings, settle } from "./options.ts"
import type { Role } from "./style.ts"
import { finish, type Walk } from "./walk.ts"

/** What starts each line of a split value. */
interface Margin {
  readonly text: string
  readonly width: number
  readonly levels: number
}

class Writer {
  readonly lines: Array<string> = []
  readonly settings: Settings
  line = ""
  column = 0

  constructor(settings: Settings) {
    this.settings = settings
  }

  write(text: string, role: Role, depth: number): void {
    this.line += paint(this.settings, text, role, depth)
    this.column += text.length
  }

  writeWhole({ line, width }: Box): void {
    this.line += line
    this.column += width
  }

  /** Starts a line. Nothing is above the first branch of an unnamed tree. */
  turn(margin: Margin): void {
    if (this.column > 0) this.lines.push(this.line)
    this.line = margin.text
    this.column = margin.width
  }

  widen(margin: Margin, mark: string, depth: number): Margin {
    if (margin.levels >= this.settings.maxIndent) return margin
    const text = mark.trim() === "" ? mark : this.settings.colors(mark, "bracket", depth)
    return {
      text: margin.text + text,
      width: margin.width + mark.length,
      levels: margin.levels + 1
    }
  }
}

/** Writes `box` and its key if they go on this line, or else returns the walk that splits it. */
const start = (out: Writer, box: Box, margin: Margin, after: number): Walk<void> | undefined => {
  const { cells, depth, value, key, joint } = box
  if (key) out.writeWhole(key)
  const width = out.column + joint.length + box.width + after
  const isFlat = cells.length === 0 || (wraps(box) && cells[0].cells.length === 0)
  const style = isFlat ? "line" : out.settings.layout({ value, depth, width, size: cells.length })
  if (style !== "tree" || box.label !== "") out.write(joint, "punctuation", depth)
  if (style === "line") return void out.writeWhole(box)
  out.write(box.label, box.role, depth)
  return style === "tree" ? writeTree(out, box, margin) : writeBlock(out, box, margin, after)
}

const wraps = ({ brackets, cells }: Box): boolean => brackets === "arguments" && cells.length === 1

function* writeBlock(out: Writer, box: Box, margin: Margin, after: number): Walk<void> {
  const { cells, depth } = box
  const { marks } = out.settings
  const [open, close] = bracketsOf(box, marks, false)
  out.write(open, "bracket", depth)
  if (wraps(box)) yield start(out, cells[0], margin, after + close.length)
  else {
    const inner = out.widen(margin, marks.indent, depth)
    for (let i = 0; i < cells.length; i++) {
      const ending = i < cells.length - 1 ? marks.separator : ""
      out.turn(inner)
      const rest = start(out, cells[i], inner, ending.length)
      if (rest) yield rest
      out.write(ending, "punctuation", depth)
    }
    out.turn(margin)
  }
  out.write(close, "bracket", depth)
}

function* writeTree(out: Writer, box: Box, margin: Margin): Walk<void> {
  const { cells, depth } = box
  const { marks } = out.settings
  if (!box.key && box.label === "" && depth > 0) {
    out.write(bracketsOf(box, marks, false).join(""), "bracket", depth)
  }
  for (const [i, cell] of cells.entries()) {
    const isLast = i === cells.length - 1
    out.turn(margin)
    out.write(isLast ? marks.lastBranch : marks.branch, "bracket", depth)
    const trunk = isLast ? " ".repeat(marks.trunk.length) : marks.trunk
    yield start(out, cell, out.widen(margin, trunk, depth), 0)
  }
}

/** A function that prints any value as lines. Throws if a limit in `options` is not a count. */
export const asLines = (options?: Options): ((value: unknown) => Array<string>) => {
  const settings = settle(options)
  return (value) => {
    const out = new Writer(settings)
    finish(start(out, measure(value, settings), { text: "", width: 0, levels: 0 }, 0))
    out.lines.push(out.line)
    return out.lines
  }
}

/** A function that prints any value as text: its lines, joined by the `newline` mark. */
export const asString = (options?: Options): ((value: unknown) => string) => {
  const lines = asLines(options)
  return (value) => lines(value).join(options?.marks?.newline ?? "\n")
}
