// Tangled from content/book/extras/pretty-print/options.mdx (25234007)
import { IllegalArgumentException } from "../../core/errors.ts"
import type { Order } from "../../data/order.ts"
import { byKey, type ByPasser, enumerable, type Property, type PropertyFilter } from "./select.ts"
import { type Colors, type Layout, plain, splitByWidth } from "./style.ts"

/** How to print. */
export interface Options {
  /** By default, `splitByWidth(40)`. */
  readonly layout?: Layout | undefined
  /** By default, `plain`. */
  readonly colors?: Colors | undefined
  /** How many levels of nesting to open. By default, 10. */
  readonly maxDepth?: number | undefined
  /** How many parts of one value to show. By default, all. */
  readonly maxItems?: number | undefined
  /** How many levels move a line to the right. By default, 50. */
  readonly maxIndent?: number | undefined
  /** How many prototypes to show the properties of, short of Object's. By default, none. */
  readonly maxPrototypeDepth?: number | undefined
  /** The tests that a property must pass. By default, `[enumerable]`. */
  readonly filters?: ReadonlyArray<PropertyFilter> | undefined
  /** By default, `byKey`. Ties keep their order, nearest prototype first. */
  readonly sort?: Order<Property> | undefined
  /** Hide a property that a nearer one with its key shadows. */
  readonly dedupe?: boolean | undefined
  /** Tried in order on every value, before anything else. */
  readonly byPassers?: ReadonlyArray<ByPasser> | undefined
  readonly marks?: Partial<Marks> | undefined
  readonly formatters?: Partial<Formatters> | undefined
}

const MARKS = {
  arrayOpen: "[",
  arrayClose: "]",
  objectOpen: "{",
  objectClose: "}",
  argumentsOpen: "(",
  argumentsClose: ")",
  /** Inside the brackets of an object on one line. */
  padding: " ",
  separator: ",",
  keyValue: ": ",
  mapsTo: " => ",
  /** Before and after a key, once for each step up the prototype chain. */
  prototypePrefix: "",
  prototypeSuffix: "@",
  indent: "  ",
  branch: "├─ ",
  lastBranch: "└─ ",
  trunk: "│  ",
  circular: "<circular>",
  elided: "…",
  newline: "\n"
}

/** The printer's punctuation. */
export type Marks = Readonly<typeof MARKS>

/** How to write the simplest pieces. Control characters in the result are escaped. */
export interface Formatters {
  readonly string: (value: string) => string
  readonly number: (value: number) => string
  readonly bigint: (value: bigint) => string
  readonly key: (key: string | symbol) => string
}

const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/

const FORMATTERS: Formatters = {
  string: (value) => (NEEDS_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`),
  number: (value) => (Object.is(value, -0) ? "-0" : String(value)),
  bigint: (value) => `${value}n`,
  key: (key) => {
    if (typeof key === "symbol") return `[${String(key)}]`
    return /^([A-Za-z_$][\w$]*|0|[1-9]\d*)$/.test(key) ? key : JSON.stringify(key)
  }
}

/** The marks, and those that are made of two. */
export interface JoinedMarks extends Marks {
  readonly paddedOpen: string
  readonly paddedClose: string
  /** Between two parts on one line. */
  readonly comma: string
}

const joined = (marks: Marks): JoinedMarks => ({
  ...marks,
  paddedOpen: marks.objectOpen + marks.padding,
  paddedClose: marks.padding + marks.objectClose,
  comma: `${marks.separator} `
})

export type Settings = { readonly [K in keyof Options]-?: NonNullable<Options[K]> } & {
  readonly marks: JoinedMarks
  readonly formatters: Formatters
}

const over = <A extends object>(defaults: A, given: object = {}): A => ({
  ...defaults,
  ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
})

export const settle = (options: Options = {}): Settings => {
  const limits = { maxDepth: 10, maxItems: Infinity, maxIndent: 50, maxPrototypeDepth: 0 }
  const style = { layout: splitByWidth(40), colors: plain, byPassers: [] }
  const properties = { filters: [enumerable], sort: byKey, dedupe: false }
  const settings = over({ ...limits, ...style, ...properties }, options)
  for (const name of Object.keys(limits) as Array<keyof typeof limits>) {
    const limit = settings[name]
    if (limit >= 0 && Math.floor(limit) === limit) continue
    throw new IllegalArgumentException(
      `${name} must be a whole number, zero or more, but got ${limit}`
    )
  }
  const formatters = over(FORMATTERS, options.formatters)
  return { ...settings, marks: joined(over(MARKS, options.marks)), formatters }
}

export type Brackets = "array" | "object" | "arguments"

interface Bracketed {
  readonly label: string
  readonly brackets?: Brackets | undefined
  readonly cells: ReadonlyArray<unknown>
}

/** What goes between a value's label and its parts. */
export const opening = (box: Bracketed, marks: JoinedMarks, onOneLine: boolean): string => {
  if (box.brackets === "arguments") return marks.argumentsOpen
  const brace = onOneLine && box.cells.length > 0 ? marks.paddedOpen : marks.objectOpen
  const open = box.brackets === "array" ? marks.arrayOpen : brace
  return box.label === "" ? open : ` ${open}`
}

/** What goes after a value's parts. */
export const closing = (box: Bracketed, marks: JoinedMarks, onOneLine: boolean): string => {
  if (box.brackets === "arguments") return marks.argumentsClose
  if (box.brackets === "array") return marks.arrayClose
  return onOneLine && box.cells.length > 0 ? marks.paddedClose : marks.objectClose
}
