// Tangled from content/book/schema/json-schema-keywords.mdx (4b355e89)
import { JSONSchemaAnnotationId } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { constraintOf } from "../ast/built-in.ts"
import { escapeRegExp } from "../ast/template.ts"
import type { Json } from "./definitions.ts"

const PIECE =
  /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c?.)|\(\?<\w+>|\[(?:\\.|[^\]\\])*\]|./gs
const BREAK = "\\n\\r\\u2028\\u2029"

/** A class that also has the other case of each of its ASCII letters. */
const inBothCases = (piece: string, unicode: boolean): string => {
  const isNegated = piece[1] === "^"
  const [exact, lenient] = ["", "i"].map(
    (flags) => new RegExp(piece, unicode ? `${flags}u` : flags)
  )
  const letters = Array.from({ length: 58 }, (_, i) => String.fromCharCode(65 + i))
  const added = letters
    .map((each) => (exact.test(each) === lenient.test(each) ? " " : each))
    .join("")
  const ranges = added.replace(/(\w)\w+(\w)/g, "$1-$2").replaceAll(" ", "")
  // A dash at either end of a class is a plain character, and has to stay one.
  const body = piece.slice(isNegated ? 2 : 1, -1).replace(/(?<!\\)-$/, "\\-")
  return `[${isNegated ? "^" : ""}${body}${ranges}]`
}

const withoutFlags = ({
  source,
  ignoreCase,
  dotAll,
  multiline,
  sticky,
  unicode
}: RegExp): string => {
  const pattern = source.replace(PIECE, (piece) => {
    if (dotAll && piece === ".") return "[\\s\\S]"
    if (multiline && piece === "^") return `(?<![^${BREAK}])`
    if (multiline && piece === "$") return `(?![^${BREAK}])`
    if (ignoreCase && /^[a-z]$/i.test(piece)) return inBothCases(`[${piece}]`, unicode)
    return ignoreCase && piece[0] === "[" ? inBothCases(piece, unicode) : piece
  })
  return sticky ? `^(?:${pattern})` : pattern
}

/** A node's `jsonSchema` annotation, with a built-in filter's own pattern made exact. */
export const keywordsOf = (ast: AST): Json | undefined => {
  const given = ast.annotations[JSONSchemaAnnotationId] as Json | undefined
  const rule = constraintOf(ast)
  const replacing = (loose: string, pattern: string): Json | undefined =>
    given?.pattern === loose ? { ...given, pattern } : given
  switch (rule?.kind) {
    case "pattern":
      return replacing(rule.regex.source, withoutFlags(rule.regex))
    case "endsWith":
      return replacing(`^.*${escapeRegExp(rule.text)}$`, `${escapeRegExp(rule.text)}$`)
    case "capitalized":
      return replacing("^[^a-z]?.*$", "^([^a-z]|$)")
    case "uncapitalized":
      return replacing("^[^A-Z]?.*$", "^([^A-Z]|$)")
    default:
      return given
  }
}

/** Whether the node's keywords stand in for its shape, and do not just add to it. */
export const isReplaced = (ast: AST): boolean => {
  const given = (ast.annotations[JSONSchemaAnnotationId] ?? {}) as Json
  return (
    ["type", "anyOf", "oneOf", "$ref"].some((key) => key in given) &&
    !(constraintOf(ast)?.kind === "int" && given.type === "integer")
  )
}
