// Tangled from content/book/extras/template/placeholders.mdx (fc4d7569)
import { byLength, byPattern, characters, demand, type Placeholder } from "./placeholder.ts"
import { refusal, Slot } from "./placeholder.ts"

/** How a number is laid out, and what it may be. */
export interface NumberOptions {
  /** The width of its column. Without one, it takes as many characters as it can. */
  readonly length?: number
  /** What fills the column on the left: `"0"` by default, or any character not in a number. */
  readonly fill?: string
  readonly min?: number
  readonly max?: number
}

interface Notation {
  readonly grammar: RegExp
  readonly description: string
  readonly holds: (value: number) => boolean
  readonly write: (value: number) => string
}

const numberSlot = <Name extends string>(
  name: Name,
  { length, fill = "0", min = -Infinity, max = Infinity }: NumberOptions,
  { grammar, description, holds, write }: Notation
): Placeholder<Name, number> => {
  demand(name, /^[^1-9-]$/.test(fill), "a fill of one character, and not 1 to 9 or a minus", fill)
  demand(name, min <= max, `a minimum of at most ${max}`, min)
  const free = byPattern(grammar, description)
  const check = (value: number) => {
    if (value < min) return refusal(`at least ${min}`, value)
    return value > max ? refusal(`at most ${max}`, value) : value + 0 // Adding 0 turns -0 into 0.
  }
  return new Slot<Name, number>(name, {
    ...(length === undefined ? free : byLength(name, length)),
    type: "number",
    decode: (piece) => {
      let start = 0
      if (fill !== "0") while (piece[start] === fill) start++
      const value = free.scan(piece, start, "") === piece.length ? Number(piece.slice(start)) : NaN
      return holds(value) ? check(value) : refusal(description, piece)
    },
    encode: (value) => {
      if (typeof value !== "number" || !holds(value)) return refusal(description, value)
      const digits = write(value)
      if (length === undefined) return digits
      if (digits.length > length) return refusal(`at most ${characters(length)}`, digits)
      if (fill !== "0" || digits[0] !== "-") return digits.padStart(length, fill)
      return `-${digits.slice(1).padStart(length - 1, fill)}`
    }
  })
}

/** A safe integer in decimal, with a minus sign if it is negative. */
export const integer = <Name extends string>(
  name: Name,
  options: NumberOptions = {}
): Placeholder<Name, number> =>
  numberSlot(name, options, {
    grammar: /-?\d+/,
    description: "a safe integer",
    holds: Number.isSafeInteger,
    write: String
  })

/** A finite number: with exactly `decimals` places, or else with any fraction and exponent. */
export const number = <Name extends string>(
  name: Name,
  options: NumberOptions & { readonly decimals?: number } = {}
): Placeholder<Name, number> => {
  const { decimals } = options
  const holds = Number.isFinite
  if (decimals === undefined) {
    const grammar = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/
    return numberSlot(name, options, {
      grammar,
      description: "a finite number",
      holds,
      write: String
    })
  }
  const isValid = Number.isInteger(decimals) && decimals >= 1 && decimals <= 100
  demand(name, isValid, "from 1 to 100 decimals", decimals)
  return numberSlot(name, options, {
    grammar: new RegExp(`-?\\d+\\.\\d{${decimals}}`),
    description: `a number with ${decimals} decimal${decimals === 1 ? "" : "s"}`,
    holds,
    write: (value) => value.toFixed(decimals)
  })
}
