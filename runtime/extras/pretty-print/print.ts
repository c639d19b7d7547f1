// Tangled from content/book/extras/pretty-print/index.mdx (26d1e3e4)
import { measure } from "./measure.ts"
import { type Options, type Settings, settle } from "./options.ts"
import { finish } from "./walk.ts"
import { start } from "./write.ts"
import { Writer } from "./writer.ts"

const print = (value: unknown, settings: Settings, breaks?: Array<number>): string => {
  const out = new Writer(settings, breaks)
  const margin = { text: "", afterBreak: settings.marks.newline, width: 0, levels: 0 }
  finish(start(out, measure(value, settings), 0, margin, 0))
  return out.text
}

/** A function that prints any value as lines. Throws if a limit in `options` is not a count. */
export const asLines = (options?: Options): ((value: unknown) => Array<string>) => {
  const settings = settle(options)
  const gap = settings.marks.newline.length
  return (value) => {
    const breaks: Array<number> = []
    const text = print(value, settings, breaks)
    return [-gap, ...breaks].map((before, i) => text.slice(before + gap, breaks[i]))
  }
}

/** A function that prints any value as text: its lines, joined by the `newline` mark. */
export const asString = (options?: Options): ((value: unknown) => string) => {
  const settings = settle(options)
  return (value) => print(value, settings)
}
