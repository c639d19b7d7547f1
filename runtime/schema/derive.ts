// Tangled from content/book/schema/equivalence.mdx (ba8c882e)
import type { AST } from "./ast/ast.ts"
import { type IndexSignature, unrefined } from "./ast/composites.ts"
import { typeAST } from "./ast/sides.ts"
import { runnerOf } from "./dispatch.ts"
import { Halt } from "./outcome.ts"
import { decoding } from "./parse-now.ts"
import { show } from "./show.ts"

export type Path = ReadonlyArray<PropertyKey>

/** Whether a value is of the decoded type of `ast`. */
export const guardOf = (ast: AST): ((value: unknown) => boolean) => {
  const run = runnerOf(typeAST(ast), decoding, { exact: true })
  return (value) => !(run(value) instanceof Halt)
}

/** What applies at `index` of a tuple of `length` elements. Nothing does beyond a closed tuple. */
export const atPosition = <T>(
  leading: ReadonlyArray<T>,
  rest: ReadonlyArray<T>,
  index: number,
  length: number
): T | undefined => leading[index] ?? rest[Math.max(0, rest.length - (length - index))]

/** The own keys of `value` that are of the signature's kind: strings or symbols. */
export const keysFor = ({ parameter }: IndexSignature, value: object): Array<string | symbol> =>
  unrefined(parameter)._tag === "SymbolKeyword"
    ? Object.getOwnPropertySymbols(value)
    : Object.keys(value)

/** The error for a part of a schema from which something cannot be derived. */
export const underivable = (reason: string, details: string, path: Path, ast?: AST): Error => {
  const where = path.length > 0 ? `\nat path: ${path.map((key) => `[${show(key)}]`).join("")}` : ""
  return new Error(
    `${reason}${where}\ndetails: ${details}${ast ? `\nschema (${ast._tag}): ${ast}` : ""}`
  )
}

export const missingAnnotation = (
  product: string,
  annotation: string,
  path: Path,
  ast: AST
): Error =>
  underivable(
    "Missing annotation",
    `Generating ${product} for this schema requires ${annotation} annotation`,
    path,
    ast
  )
