// Tangled from content/book/extras/pretty-print/writing.mdx (a04b23a2)
import type { Settings } from "./options.ts"
import type { Role } from "./style.ts"

/** What starts each line of a split value. */
export interface Margin {
  readonly text: string
  /** The text, with a line break in front. */
  readonly afterBreak: string
  readonly width: number
  readonly levels: number
  /** The last margin that was made from this one. Siblings ask for the same. */
  last?: { readonly mark: string; readonly depth: number; readonly margin: Margin }
}

export class Writer {
  readonly settings: Settings
  /** Between two parts on one line. */
  readonly comma: string
  /** If given, collects the places in the text where a line break starts. */
  readonly breaks: Array<number> | undefined
  text = ""
  column = 0

  constructor(settings: Settings, breaks?: Array<number>) {
    this.settings = settings
    this.comma = `${settings.marks.separator} `
    this.breaks = breaks
  }

  write(text: string, role: Role, depth: number): void {
    if (text === "") return
    this.text += this.settings.colors(text, role, depth)
    this.column += text.length
  }

  /** Starts a line. Nothing is above the first branch of an unnamed tree. */
  turn(margin: Margin): void {
    if (this.column > 0) this.breaks?.push(this.text.length)
    this.text += this.column > 0 ? margin.afterBreak : margin.text
    this.column = margin.width
  }

  widen(outer: Margin, mark: string, depth: number): Margin {
    if (outer.levels >= this.settings.maxIndent) return outer
    if (outer.last?.mark === mark && outer.last.depth === depth) return outer.last.margin
    const text = mark.trim() === "" ? mark : this.settings.colors(mark, "bracket", depth)
    const margin = {
      text: outer.text + text,
      afterBreak: outer.afterBreak + text,
      width: outer.width + mark.length,
      levels: outer.levels + 1
    }
    outer.last = { mark, depth, margin }
    return margin
  }
}
