// Tangled from content/book/cli/migrate/patterns.mdx (9fd15b21)
import { parseExpression } from "@babel/parser"
import { HOLES } from "./holes.ts"
import type { Names } from "./names.ts"
import { connect, keyOf, type Node, ownerOf, type Range } from "./syntax.ts"

export interface Capture {
  /** The list or the node that holds the ranges. */
  readonly node: Node
  readonly ranges: ReadonlyArray<Range>
}

export type Captures = Map<string, Capture>

export const parsePattern = (text: string): Node => {
  const options = { plugins: ["typescript" as const], allowYieldOutsideFunction: true }
  return connect(parseExpression(text, options) as unknown as Node)[0]
}

/** The path that a piece of a pattern spells, such as `Schema.Record`. */
export const spelledPath = (pattern: Node): string | undefined => {
  const owner = ownerOf(pattern)
  if (!owner) return /^[A-Z]/.test(pattern.name) ? pattern.name : undefined
  const path = spelledPath(owner)
  return path && `${path}.${keyOf(pattern)}`
}

/** The `f` of `f(a)(b)` or `f<A>`. */
export const headOf = (node: Node): Node => {
  const inner = node.callee ?? node.typeName ?? (node.typeParameters && node.expression)
  return inner?.type ? headOf(inner) : node
}

const holeOf = (pattern: Node | undefined): string | undefined => {
  const name = (pattern?.typeName ?? (pattern?.shorthand ? pattern.value : pattern))?.name
  return name?.startsWith("$") ? name : undefined
}

const SPACE = String.raw`(?:\s|\/\*[^]*?\*\/|\/\/.*)*`
const TO_OPENING = new RegExp(`(?:\\)|${SPACE}\\))*?${SPACE}\\(`, "y")
const TO_NEXT = new RegExp(`(?:(?:${SPACE}\\))*${SPACE},)?\\s*`, "y")

const skip = (pattern: RegExp, source: string, from: number): number => {
  pattern.lastIndex = from
  return pattern.test(source) ? pattern.lastIndex : from
}

const restOf = (list: Node, taken: ReadonlyArray<Node>, source: string): Capture => {
  let start = list.callee
    ? skip(TO_OPENING, source, (list.typeParameters ?? list.callee).end)
    : list.start + 1
  const ranges: Array<Range> = []
  for (const item of [...taken].sort((a, b) => a.start - b.start)) {
    // The space before an object's first property is kept; a template spaces its own arguments.
    if (list.properties) ranges.push({ start, end: item.start })
    start = skip(TO_NEXT, source, item.end)
  }
  return { node: list, ranges: [...ranges, { start, end: Math.max(start, list.end - 1) }] }
}

export const match = (
  whole: Node,
  subject: Node,
  names: Names,
  source: string
): Captures | undefined => {
  const captures: Captures = new Map()

  const sameList = (patterns: Array<Node>, items: Array<Node>, list: Node): boolean => {
    const rest = holeOf(patterns.at(-1))?.match(/^\$\$.*/)?.[0]
    const fixed = rest ? patterns.slice(0, -1) : patterns
    const taken = fixed.map((pattern, index) =>
      list.properties ? items.find((item) => keyOf(item) === keyOf(pattern)) : items[index]
    )
    if (!rest && items.length !== fixed.length) return false
    if (!fixed.every((pattern, index) => same(pattern, taken[index]))) return false
    if (rest) captures.set(rest, restOf(list, taken as Array<Node>, source))
    return true
  }

  const sameTypes = ({ typeParameters: wanted }: Node, { typeParameters: given }: Node): boolean =>
    wanted && given ? sameList(wanted.params, given.params, given) : !wanted && !given

  const same = (pattern: Node, node: Node | undefined): boolean => {
    if (!node || node.type === "SpreadElement") return false
    const hole = holeOf(pattern)
    if (hole) {
      captures.set(hole, { node, ranges: [node] })
      return HOLES[hole]?.(node, names) ?? true
    }
    const path = spelledPath(pattern)
    if (path) return names.pathOf(node) === path
    if (pattern.type === "TSInstantiationExpression") {
      return same(pattern.expression, node.typeName ?? node.expression) && sameTypes(pattern, node)
    }
    if (pattern.type !== node.type) return false
    switch (pattern.type) {
      case "CallExpression":
        return (
          same(pattern.callee, node.callee) &&
          sameTypes(pattern, node) &&
          sameList(pattern.arguments, node.arguments, node)
        )
      case "MemberExpression":
        return keyOf(pattern) === keyOf(node) && same(pattern.object, node.object)
      case "ObjectExpression":
        return sameList(pattern.properties, node.properties, node)
      case "ObjectProperty":
        return same(pattern.value, node.value)
      case "ArrowFunctionExpression":
        return node.params.length === 0 && !node.async && same(pattern.body, node.body)
      case "YieldExpression":
        return node.delegate && same(pattern.argument, node.argument)
      default:
        return pattern.value === node.value
    }
  }

  return same(whole, subject) ? captures : undefined
}
