// Tangled from content/book/schema/arbitrary-leaves.mdx (7421a96d)
import type { AST } from "../ast/ast.ts"
import type { Constraint } from "../ast/built-in.ts"
import { missingAnnotation, underivable } from "../derive.ts"
import { type Bounds, boundsOf, has, type Place, type Values } from "./context.ts"

/** Whole numbers within `bounds` and within `limit` of zero. An open side reaches 2³¹ further. */
export const wholeNumbers = (
  { fc }: Place,
  bounds: Bounds,
  limit = Number.MAX_SAFE_INTEGER
): Values => {
  const { min = Math.min(0, bounds.max ?? 0) - 2 ** 31, max = Math.max(0, min) + 2 ** 31 } = bounds
  return fc.integer({
    min: Math.max(-limit, bounds.minExcluded ? Math.floor(min) + 1 : Math.ceil(min)) + 0,
    max: Math.min(limit, bounds.maxExcluded ? Math.ceil(max) - 1 : Math.floor(max)) + 0
  })
}

const numbers = (place: Place, rules: Array<Constraint>): Values => {
  const step = rules.find((rule) => rule.kind === "multipleOf")?.divisor
  // Rounding to 15 digits undoes the error of binary arithmetic, as in 3 × 0.1.
  const tidy = (n: number): number => (Number.isInteger(n) ? n : Number(n.toPrecision(15)))
  if (step)
    return wholeNumbers(
      place,
      boundsOf(rules, (bound) => tidy(bound / step))
    ).map((steps) => tidy(steps * step))
  if (has(rules, "int")) return wholeNumbers(place, boundsOf(rules))
  return place.fc.double({
    ...boundsOf(rules),
    noNaN: rules.length > 0,
    noDefaultInfinity: has(rules, "finite")
  })
}

const bigints = ({ fc }: Place, bounds: Bounds): Values => {
  const reach = 2n ** 128n
  const {
    min = (bounds.max < 0n ? (bounds.max as bigint) : 0n) - reach,
    max = (min > 0n ? (min as bigint) : 0n) + reach
  } = bounds
  return fc.bigInt({
    min: bounds.minExcluded ? min + 1n : min,
    max: bounds.maxExcluded ? max - 1n : max
  })
}

const reshaped = (text: string, rule: Constraint): string => {
  switch (rule.kind) {
    case "trimmed":
      return text.trim()
    case "lowercased":
      return text.toLowerCase()
    case "uppercased":
      return text.toUpperCase()
    case "capitalized":
      return text.charAt(0).toUpperCase() + text.slice(1)
    case "uncapitalized":
      return text.charAt(0).toLowerCase() + text.slice(1)
    default:
      return text
  }
}

const matching = ({ fc }: Place, regex: RegExp, least: number): Array<Values> => {
  const size = least > 100 ? "large" : least > 10 ? "medium" : "small"
  try {
    return [fc.stringMatching(new RegExp(regex.source, regex.unicode ? "u" : ""), { size })]
  } catch {
    // fast-check cannot run lookarounds or back-references backwards. The filter has to choose.
    return []
  }
}

const strings = (place: Place, rules: Array<Constraint>): Values => {
  const { fc } = place
  const [start, middle, end] = (["startsWith", "includes", "endsWith"] as const).map((kind) =>
    rules.map((rule) => (rule.kind === kind ? rule.text : "")).join("")
  )
  const taken = (start + middle + end).length
  const framed = (texts: Values): Values => texts.map((text) => start + text + middle + end)
  const { min = 0, max } = boundsOf(rules)
  const room = (length: number): number => Math.max(0, Math.ceil(length) - taken)
  const free = fc.string({ minLength: room(min), ...(max < 2 ** 31 && { maxLength: room(max) }) })
  // Any one pattern may be the strictest, and may or may not leave room for the fixed parts.
  const patterned = rules
    .flatMap((rule) => (rule.kind === "pattern" ? matching(place, rule.regex, min) : []))
    .flatMap((texts) => (taken > 0 ? [texts, framed(texts)] : [texts]))
  const texts = patterned.length > 1 ? fc.oneof(...patterned) : (patterned[0] ?? framed(free))
  return texts.map((text) => rules.reduce(reshaped, text))
}

export const ofLeaf = (ast: AST, place: Place, rules: Array<Constraint>): Values => {
  const { fc, path } = place
  switch (ast._tag) {
    case "StringKeyword":
      return strings(place, rules)
    case "NumberKeyword":
      return numbers(place, rules)
    case "BigIntKeyword":
      return bigints(place, boundsOf(rules))
    case "BooleanKeyword":
      return fc.boolean()
    case "SymbolKeyword":
      return fc.string().map((key) => Symbol.for(key))
    case "Literal":
      return fc.constant(ast.literal)
    case "UniqueSymbol":
      return fc.constant(ast.symbol)
    case "UndefinedKeyword":
      return fc.constant(undefined)
    case "ObjectKeyword":
      return fc.oneof(fc.object(), fc.array(fc.anything()))
    case "VoidKeyword":
    case "UnknownKeyword":
    case "AnyKeyword":
      return fc.anything()
    case "Enums":
      if (ast.enums.length > 0) return fc.constantFrom(...ast.enums.map(([, value]) => value))
      throw underivable(
        "Empty Enums schema",
        "Generating an Arbitrary for this schema requires at least one enum",
        path
      )
    case "TemplateLiteral": {
      const span = (type: AST): Values =>
        type._tag === "Union"
          ? fc.oneof(...type.types.map(span))
          : ofLeaf(type, place, [{ kind: "finite" }])
      const spans = ast.spans.map(({ type, literal }) =>
        span(type).map((value) => `${value}${literal}`)
      )
      return fc.tuple(...spans).map((parts) => ast.head + parts.join(""))
    }
    default:
      throw missingAnnotation("an Arbitrary", 'an "arbitrary"', path, ast)
  }
}
