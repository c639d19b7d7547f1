// Tangled from content/book/extras/pretty-print/index.mdx (1a1bb7de)
import { measure } from "./measure.ts"
import { type Options, type Settings, settle } from "./options.ts"
import { finish } from "./walk.ts"
import { start } from "./write.ts"
import { Writer } from "./writer.ts"

const print = (value: unknown, settings: Settings, lines?: Array<string>): string => {
  const out = new Writer(settings, lines)
  const margin = { text: "", width: 0, levels: 0 }
  finish(start(out, measure(value, settings), 0, margin, 0))
  lines?.push(out.line)
  return out.above + out.line
}

/** A function that prints any value as lines. Throws if a limit in `options` is not a count. */
export const asLines = (options?: Options): ((value: unknown) => Array<string>) => {
  const settings = settle(options)
  return (value) => {
    const lines: Array<string> = []
    print(value, settings, lines)
    return lines
  }
}

/** A function that prints any value as text: its lines, joined by the `newline` mark. */
export const asString = (options?: Options): ((value: unknown) => string) => {
  const settings = settle(options)
  return (value) => print(value, settings)
}
