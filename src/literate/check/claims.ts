import ts from "typescript"
import type { Example } from "../read/page.ts"
import { lineAt } from "../read/text.ts"

/** A comment that claims something. `start` and `end` are offsets, and lines count from 0. */
export interface Claim {
  readonly start: number
  readonly end: number
  readonly line: number
  readonly text: string
}

export interface ValueClaim extends Claim {
  readonly expression: ts.Expression
}

export interface TypeClaim extends Claim {
  /** The column of the caret, which points at the line above. */
  readonly character: number
}

/** Everything that an example says about itself in comments. */
export interface Claims {
  readonly file: ts.SourceFile
  readonly outputs: Array<Claim>
  readonly values: Array<ValueClaim>
  readonly types: Array<TypeClaim>
  readonly errors: Array<{ readonly code: number; readonly line: number }>
  /** Comments that look like claims but cannot be checked, or that would switch a check off. */
  readonly mistakes: Array<{ readonly line: number; readonly message: string }>
}

const commentsOf = (file: ts.SourceFile): Array<ts.CommentRange> => {
  const found = new Map<number, ts.CommentRange>()
  const visit = (node: ts.Node): void => {
    const children = node.getChildren(file).filter((child) => !ts.isJSDoc(child))
    if (children.length > 0) return children.forEach(visit)
    const leading = ts.getLeadingCommentRanges(file.text, node.pos) ?? []
    const trailing = ts.getTrailingCommentRanges(file.text, node.end) ?? []
    for (const comment of [...leading, ...trailing]) found.set(comment.pos, comment)
  }
  visit(file)
  return [...found.values()].sort((a, b) => a.pos - b.pos)
}

/** The value of the statement that ends just before `offset`. */
const expressionBefore = (file: ts.SourceFile, offset: number): ts.Expression | undefined => {
  const end = file.text.slice(0, offset).trimEnd().length
  const search = (node: ts.Node): ts.Expression | undefined => {
    if (node.pos >= end || node.end < end) return undefined
    if (node.end === end) {
      if (ts.isExpressionStatement(node) || ts.isReturnStatement(node)) return node.expression
      if (ts.isVariableStatement(node)) return node.declarationList.declarations.at(-1)?.initializer
    }
    return ts.forEachChild(node, search)
  }
  return search(file)
}

/** The text of a block comment's lines, without the indentation of the comment itself. */
const blockText = (body: string, indent: number): string => {
  const [first, ...rest] = body.split("\n")
  const margin = new RegExp(`^[^\\S\\n]{0,${indent}}`)
  const lines = rest.map((line) => line.replace(margin, ""))
  if (lines.at(-1)?.trim() === "") lines.pop()
  return (first.trim() === "" ? lines : [first.trimStart(), ...lines]).join("\n")
}

const MARKER = /^[\s/*]*(Output:|=>|\^\?|@[\w-]+:?)[^\S\n]?/

/** Claims as other tools spell them, or as an editor has corrected them. Nothing would check these. */
const NEAR_MISSES = [
  [/^\s*(=\s+>|==+>|--?>|=&gt;|[→⇒⟶⟹➔➜])(?!\s*$)/, "=>"],
  [/^\s*(output\s*:)/i, "Output:"]
] as const

const nearMiss = (body: string): string | undefined => {
  for (const [pattern, meant] of NEAR_MISSES) {
    const written = pattern.exec(body)?.[1]
    if (written)
      return `\`${written}\` is not checked; write \`// ${meant}\`, or reword the comment`
  }
  return undefined
}

/** Whether a line comment that claims nothing stands right below `offset`. */
const isContinued = (code: string, offset: number): boolean => {
  const next = /^\n[^\S\n]*\/\/(.*)/.exec(code.slice(offset))?.[1]
  return next !== undefined && !MARKER.test(next) && !next.includes("---cut")
}

export const readClaims = ({ code, extension }: Pick<Example, "code" | "extension">): Claims => {
  const file = ts.createSourceFile(`example.${extension}`, code, ts.ScriptTarget.Latest, true)
  const claims: Claims = { file, outputs: [], values: [], types: [], errors: [], mistakes: [] }

  for (const { pos: start, end, kind } of commentsOf(file)) {
    const isBlock = kind === ts.SyntaxKind.MultiLineCommentTrivia
    const body = code.slice(start + 2, isBlock ? end - 2 : end)
    const line = lineAt(code, start)
    const mistake = (message: string) => claims.mistakes.push({ line, message })
    const [marker, name] = MARKER.exec(body) ?? []
    if (marker === undefined) {
      const message = nearMiss(body)
      if (message) mistake(message)
      continue
    }
    const lead = code.slice(code.lastIndexOf("\n", start) + 1, start)
    const rest = body.slice(marker.length)
    const text = isBlock ? blockText(rest, lead.length - lead.trimStart().length) : rest
    const claim = { start, end, line, text }

    if (name === "Output:") {
      claims.outputs.push(claim)
      if (!isBlock && text.trim() === "" && isContinued(code, end)) {
        mistake("`// Output:` alone states an empty line; put several lines in `/* Output: … */`")
      }
    } else if (name === "=>") {
      const expression = expressionBefore(file, start)
      if (expression) claims.values.push({ ...claim, expression })
      else mistake("`// =>` must follow a whole statement that has a value")
    } else if (name === "^?") {
      claims.types.push({ ...claim, character: lead.length + 2 + body.indexOf("^") })
    } else if (name === "@errors:") {
      const codes = text.split(/[\s,]+/).filter(Boolean)
      if (codes.length > 0 && codes.every((code) => /^\d+$/.test(code))) {
        claims.errors.push(...codes.map((code) => ({ code: Number(code), line })))
      } else mistake("`// @errors:` takes error numbers, as in `// @errors: 2322`")
    } else if (!isBlock || name.startsWith("@ts-")) {
      mistake(`\`${name}\` is not allowed: every example is checked whole, under the same options`)
    }
  }
  return claims
}
