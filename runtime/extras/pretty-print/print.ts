// Tangled from content/book/extras/pretty-print/index.mdx (7153126f)
import { type Box, type Cell, measure } from "./measure.ts"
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
    if (text === "") return
    this.line += this.settings.colors(text, role, depth)
    this.column += text.length
  }

  /** Writes a box that has no parts, which spares it a generator. Says whether it was one. */
  wroteLeaf(box: Box): boolean {
    if (box.brackets === undefined) this.write(box.label, box.role, box.depth)
    return box.brackets === undefined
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

function* writeLine(out: Writer, box: Box): Walk<void> {
  const { marks } = out.settings
  out.write(box.label, box.role, box.depth)
  const [open, close] = bracketsOf(box, marks, true)
  out.write(open, "bracket", box.depth)
  for (const [i, cell] of box.cells.entries()) {
    if (i > 0) out.write(`${marks.separator} `, "punctuation", box.depth)
    if (cell.key && !out.wroteLeaf(cell.key)) yield writeLine(out, cell.key)
    out.write(cell.joint, "punctuation", box.depth)
    if (!out.wroteLeaf(cell.value)) yield writeLine(out, cell.value)
  }
  out.write(close, "bracket", box.depth)
}

function* writeBox(out: Writer, box: Box, margin: Margin, after: number, keyed?: Cell): Walk<void> {
  const { layout, marks } = out.settings
  const { cells, depth, value } = box
  const wraps = box.brackets === "arguments" && cells.length === 1
  const width = out.column + (keyed?.joint.length ?? 0) + box.width + after
  const isFlat = cells.length === 0 || (wraps && cells[0].value.cells.length === 0)
  const style = isFlat ? "line" : layout({ value, depth, width, size: cells.length })
  if (keyed && (style !== "tree" || box.label !== "")) out.write(keyed.joint, "punctuation", depth)
  if (style === "line") return yield writeLine(out, box)

  out.write(box.label, box.role, depth)
  const [open, close] = bracketsOf(box, marks, false)
  if (style === "tree") {
    if (!keyed && box.label === "" && depth > 0) out.write(open + close, "bracket", depth)
    return yield writeBranches(out, box, margin)
  }
  out.write(open, "bracket", depth)
  if (wraps) yield writeBox(out, cells[0].value, margin, after + close.length)
  else yield writeBlock(out, box, margin)
  out.write(close, "bracket", depth)
}

function* writeCell(out: Writer, cell: Cell, margin: Margin, after: number): Walk<void> {
  if (cell.key && !out.wroteLeaf(cell.key)) yield writeLine(out, cell.key)
  yield writeBox(out, cell.value, margin, after, cell.key && cell)
}

function* writeBlock(out: Writer, { cells, depth }: Box, margin: Margin): Walk<void> {
  const { indent, separator } = out.settings.marks
  const inner = out.widen(margin, indent, depth)
  for (const [i, cell] of cells.entries()) {
    const ending = i < cells.length - 1 ? separator : ""
    out.turn(inner)
    yield writeCell(out, cell, inner, ending.length)
    out.write(ending, "punctuation", depth)
  }
  out.turn(margin)
}

function* writeBranches(out: Writer, { cells, depth }: Box, margin: Margin): Walk<void> {
  const { branch, lastBranch, trunk } = out.settings.marks
  for (const [i, cell] of cells.entries()) {
    const isLast = i === cells.length - 1
    out.turn(margin)
    out.write(isLast ? lastBranch : branch, "bracket", depth)
    yield writeCell(
      out,
      cell,
      out.widen(margin, isLast ? " ".repeat(trunk.length) : trunk, depth),
      0
    )
  }
}

/** A function that prints any value as lines. Throws if a limit in `options` is not a count. */
export const asLines = (options?: Options): ((value: unknown) => Array<string>) => {
  const settings = settle(options)
  return (value) => {
    const out = new Writer(settings)
    finish(writeBox(out, measure(value, settings), { text: "", width: 0, levels: 0 }, 0))
    out.lines.push(out.line)
    return out.lines
  }
}

/** A function that prints any value as text: its lines, joined by the `newline` mark. */
export const asString = (options?: Options): ((value: unknown) => string) => {
  const lines = asLines(options)
  return (value) => lines(value).join(options?.marks?.newline ?? "\n")
}
