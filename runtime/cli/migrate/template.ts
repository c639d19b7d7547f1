// Tangled from content/book/cli/migrate/rewriting.mdx (37e94db7)
import type { Captures } from "./match.ts"
import { type Node, ownerOf, type Range, type Tree } from "./syntax.ts"

const PIECE = /(, )?(\$\$?\w+)(\.(?=\w))?|\b([A-Z]\w*(?:\.[A-Z]\w*)?\.\w+)/g

/** The exports that a template names. */
export const pathsIn = (template: string): Array<string> =>
  [...template.matchAll(PIECE)].flatMap((piece) => piece[4] ?? [])

const TIGHT = /^(Identifier|(Call|Member|Array|This|TSNonNull)Expression|StringLiteral)$/
const ROOMY = /^(VariableDeclarator|ObjectProperty|ArrayExpression|ReturnStatement)$/

const hasRoom = (node: Node): boolean =>
  node.extra?.parenthesized || ROOMY.test(node.parent.type) || node.parent.arguments?.includes(node)

/** What separates a type argument from the one before it, and from the closing bracket. */
const gapsAround = (type: Node): [Range, Range] => {
  const { params, start, end } = type.parent
  return [
    { start: params[params.indexOf(type) - 1]?.end ?? start + 1, end: type.start },
    { start: type.end, end: end - 1 }
  ]
}

export interface Filling {
  readonly tree: Tree
  readonly captures: Captures
  readonly print: (node: Node, range: Range) => string
  readonly spell: (path: string) => string
}

export const fill = (template: string, matched: Node, filling: Filling): string => {
  const { tree, captures, print, spell } = filling
  const copied: Array<Range> = []
  const text = template.replace(PIECE, (piece, comma = "", hole, dot = "", path, at) => {
    if (path) return spell(path)
    const { node, ranges } = captures.get(hole)!
    const isRepeat = copied.includes(node)
    copied.push(...ranges)
    const code = ranges.map((range) => print(node, range)).join("")
    if (hole.startsWith("$$")) return code.trim() === "" ? "" : comma + code
    if (node.parent.type === "TSTypeParameterInstantiation") {
      const [before, after] = gapsAround(node)
      const gaps = template[at + piece.length] === ">" ? [before, after] : [before]
      copied.push(...gaps)
      const [lead, tail = ""] = gaps.map(({ start, end }) => tree.source.slice(start, end))
      return (isRepeat ? `,${/\s*$/.exec(lead)![0]}` : lead) + code + tail
    }
    const isLoose = dot ? !TIGHT.test(node.type) : node.type === "SequenceExpression"
    if (isLoose) return `${comma}(${code})${dot}`
    // A method that began its own line still does.
    const { parent } = node
    if (!dot || ownerOf(parent) !== node || parent.computed || node.extra?.parenthesized) {
      return comma + code + dot
    }
    copied.push({ start: node.end, end: parent.property.start })
    return comma + code + tree.source.slice(node.end, parent.property.start)
  })

  const isWithin = (comment: Node, { start, end }: Range) =>
    start <= comment.start && comment.end <= end
  const orphans = tree.comments
    .filter((each) => isWithin(each, matched) && !copied.some((range) => isWithin(each, range)))
    .map(({ value }) => ` /* ${value.trim().replaceAll("*/", "* /")} */`)
  const isLoose = /^\(\w*\) =>|^\$\w+$| as const$/.test(template) && !hasRoom(matched)
  return (isLoose ? `(${text})` : text) + orphans.join("")
}
