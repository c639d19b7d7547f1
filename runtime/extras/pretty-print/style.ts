// Tangled from content/book/extras/pretty-print/options.mdx (6948fdf7)
/** Decides whether a value that has parts goes on one line, in an indented block, or in a tree. */
export type Layout = (facts: {
  readonly value: unknown
  /** How many values enclose it. */
  readonly depth: number
  /** How many elements and properties it shows. */
  readonly size: number
  /** How long the current line would be with all of the value on it. */
  readonly width: number
}) => "line" | "block" | "tree"

/** Everything on one line. */
export const singleLine: Layout = () => "line"

/** Each element and property on a line of its own. */
export const indented: Layout = () => "block"

/** Each element and property on a branch. */
export const tree: Layout = () => "tree"

/** Splits a value only if its line would be longer than `columns`. */
export const splitByWidth =
  (columns: number): Layout =>
  ({ width }) =>
    width > columns ? "block" : "line"

/** Splits a value only if it has more than `count` parts. Nothing inside an unsplit one splits. */
export const splitByCount =
  (count: number): Layout =>
  ({ size }) =>
    size > count ? "block" : "line"

/** What a piece of text is. A `note` is the printer's own remark, such as `<circular>`. */
export type Role =
  | "string"
  | "number"
  | "keyword"
  | "symbol"
  | "key"
  | "label"
  | "note"
  | "punctuation"
  | "bracket"

/** Decorates a piece of text. What it adds is not counted as width. */
export type Colors = (text: string, role: Role, depth: number) => string

/** No decoration. */
export const plain: Colors = (text) => text

/** Colours from ANSI style codes, such as 32 for green. Brackets cycle through `wheel` by depth. */
export const ansi =
  (codes: { readonly [R in Role]?: number }, wheel: ReadonlyArray<number>): Colors =>
  (text, role, depth) => {
    const code = (role === "bracket" ? wheel[depth % wheel.length] : undefined) ?? codes[role]
    return code === undefined ? text : `\u001b[${code}m${text}\u001b[0m`
  }

/** ANSI colours for a dark background. */
export const ansiDark: Colors = ansi(
  { string: 92, number: 93, keyword: 95, symbol: 92, key: 94, label: 96, note: 90 },
  [93, 95, 96, 92, 91]
)

/** ANSI colours for a light background. */
export const ansiLight: Colors = ansi(
  { string: 32, number: 31, keyword: 35, symbol: 32, key: 34, label: 36, note: 90 },
  [35, 36, 32, 31, 34]
)
