// Tangled from content/book/extras/pretty-print/writing.mdx (a8de4e2c)
import type { Settings } from "./options.ts"
import type { Role } from "./style.ts"

/** What starts each line of a split value. */
export interface Margin {
  readonly text: string
  readonly width: number
  readonly levels: number
  /** The last margin that was made from this one. Siblings ask for the same. */
  last?: { readonly mark: string; readonly depth: number; readonly margin: Margin }
}

export class Writer {
  readonly settings: Settings
  /** If given, collects the finished lines. */
  readonly lines: Array<string> | undefined
  /** The finished lines, each with its line break. */
  above = ""
  line = ""
  column = 0

  constructor(settings: Settings, lines?: Array<string>) {
    this.settings = settings
    this.lines = lines
  }

  write(text: string, role: Role, depth: number): void {
    if (text === "") return
    this.line += this.settings.colors(text, role, depth)
    this.column += text.length
  }

  /** Starts a line. Nothing is above the first branch of an unnamed tree. */
  turn(margin: Margin): void {
    if (this.column > 0) {
      this.lines?.push(this.line)
      this.above += this.line + this.settings.marks.newline
    }
    this.line = margin.text
    this.column = margin.width
  }

  widen(outer: Margin, mark: string, depth: number): Margin {
    if (outer.levels >= this.settings.maxIndent) return outer
    if (outer.last?.mark === mark && outer.last.depth === depth) return outer.last.margin
    const text = mark.trim() === "" ? mark : this.settings.colors(mark, "bracket", depth)
    const margin = {
      text: outer.text + text,
      width: outer.width + mark.length,
      levels: outer.levels + 1
    }
    outer.last = { mark, depth, margin }
    return margin
  }
}
