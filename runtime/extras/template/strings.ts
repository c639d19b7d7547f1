// Tangled from content/book/extras/template/placeholders.mdx (9a82806a)
import { EqualMap } from "../../data/equal-map.ts"
import { byLength, byPattern, characters, demand, type Extent } from "./placeholder.ts"
import { type Placeholder, quote, type Refusal, refusal, Slot } from "./placeholder.ts"

const stringSlot = <Name extends string>(
  name: Name,
  extent: Extent,
  encode = (value: string): string | Refusal => value,
  decode = (piece: string): string => piece
): Placeholder<Name, string> =>
  new Slot<Name, string>(name, {
    ...extent,
    type: "string",
    decode,
    encode: (value) => (typeof value === "string" ? encode(value) : refusal("a string", value))
  })

/** Any text, up to the first appearance of the string after it in the template, or to the end. */
export const text = <Name extends string>(name: Name): Placeholder<Name, string> =>
  stringSlot(name, {
    isOpenEnded: true,
    scan: (text, at, next) => (next === "" ? text.length : text.indexOf(next, at)),
    expected: (next) => `text followed by ${quote(next)}`
  })

/** Any text, up to but not including `separator`, or to the end if there is none. */
export const upTo = <Name extends string>(
  name: Name,
  separator: string
): Placeholder<Name, string> => {
  demand(name, typeof separator === "string" && separator !== "", "a separator", separator)
  const scan = (text: string, at: number): number => {
    const end = text.indexOf(separator, at)
    return end < 0 ? text.length : end
  }
  return stringSlot(name, { scan, expected: () => "text" })
}

/** The text that `regExp` matches here. `^` and `$` refer to the whole text, not to this piece. */
export const pattern = <Name extends string>(
  name: Name,
  regExp: RegExp
): Placeholder<Name, string> => {
  demand(name, regExp instanceof RegExp, "a regular expression", regExp)
  return stringSlot(name, byPattern(regExp, `a match of ${regExp}`))
}

/** Exactly `length` characters. */
export const fixed = <Name extends string>(name: Name, length: number): Placeholder<Name, string> =>
  stringSlot(name, byLength(name, length), (value) =>
    value.length === length ? value : refusal(characters(length), value)
  )

/** Text in a column of `length` characters. By default it is on the left, followed by spaces. */
export const padded = <Name extends string>(
  name: Name,
  length: number,
  options: { readonly fill?: string; readonly align?: "left" | "right" } = {}
): Placeholder<Name, string> => {
  const { fill = " ", align = "left" } = options
  demand(name, fill.length === 1, "one character to fill with", fill)
  demand(name, align === "left" || align === "right", '"left" or "right"', align)
  const pad = (value: string): string | Refusal => {
    if (value.length > length) return refusal(`at most ${characters(length)}`, value)
    return align === "left" ? value.padEnd(length, fill) : value.padStart(length, fill)
  }
  const strip = (piece: string): string => {
    let start = 0
    let end = length
    if (align === "left") while (piece[end - 1] === fill) end--
    else while (piece[start] === fill) start++
    return piece.slice(start, end)
  }
  return stringSlot(name, byLength(name, length), pad, strip)
}

/** One of a few texts, each standing for itself or for a value. The longest match wins. */
export const literals: {
  <Name extends string, const Text extends string>(
    name: Name,
    texts: ReadonlyArray<Text>
  ): Placeholder<Name, Text>
  <Name extends string, const Table extends Readonly<Record<string, unknown>>>(
    name: Name,
    table: Table
  ): Placeholder<Name, Table[keyof Table]>
} = (name: string, table: object): Placeholder<string, any> => {
  const values = new Map<string, unknown>(
    Array.isArray(table) ? table.map((text) => [text, text]) : Object.entries(table)
  )
  demand(name, values.size > 0, "at least one literal", values.size)
  const texts = new EqualMap<unknown, string>()
  for (const [text, value] of values) if (!texts.has(value)) texts.set(value, text)
  const longestFirst = [...values.keys()].sort((a, b) => b.length - a.length)
  const oneOf = (all: Iterable<unknown>): string => `one of ${Array.from(all, quote).join(", ")}`
  return new Slot(name, {
    type: [...texts.keys()],
    scan: (text, at) => {
      const found = longestFirst.find((each) => text.startsWith(each, at))
      return found === undefined ? -1 : at + found.length
    },
    expected: () => oneOf(values.keys()),
    decode: (piece) => values.get(piece),
    encode: (value) => texts.get(value) ?? refusal(oneOf(texts.keys()), value)
  })
}
