// Tangled from content/book/v4/schema/json.mdx (50580efb)
import { left, right } from "../../data/either/either.ts"
import { constraintOf, declaredOf } from "../../schema/ast/built-in.ts"
import { unrefined } from "../../schema/ast/composites.ts"
import { build } from "./build.ts"
import { BigIntFromString } from "./conversions.ts"
import { getter, type Link } from "./getter.ts"
import { Forbidden } from "./issue.ts"
import { FORMS } from "./json-forms.ts"
import { Json } from "./json-value.ts"
import { linkTree, pure } from "./link.ts"
import { Literal } from "./literal.ts"
import * as Plain from "./primitives.ts"
import { Record } from "./record.ts"
import { isPattern } from "./text-checks.ts"
import { atEnd, change, encodedTree, mapTree, rewrite, type Tree, withSlot } from "./tree.ts"
import { Array as arrayOf } from "./tuple.ts"
import type { Around, Constraint } from "./types.ts"
import { Literals, Union } from "./union.ts"

const UNREGISTERED = "cannot serialize to string, Symbol is not registered"

const same = (value: unknown): unknown => value

const isFinite = (ast: Tree): boolean =>
  ast._tag === "Refinement" &&
  (/int|finite/.test(constraintOf(ast)?.kind ?? "") || isFinite(ast.from))

/** The link to `ast` from its JSON form, if the node itself is not JSON. */
const linkFor = (ast: Tree): Tree | undefined => {
  const base: Tree = unrefined(ast)
  switch (base._tag) {
    case "NumberKeyword": {
      if (isFinite(ast)) return undefined
      const json = Union([Plain.Finite, Literals(["Infinity", "-Infinity", "NaN"])])
      return pure(json.ast, ast, Number, (n) => (Number.isFinite(n) ? n : String(n)))
    }
    case "BigIntKeyword":
      return pure(BigIntFromString.from.ast, ast, (text) => BigInt(text), String)
    case "Literal":
      return typeof base.literal === "bigint"
        ? pure(Literal(String(base.literal)).ast, ast, () => base.literal, String)
        : undefined
    case "UndefinedKeyword":
    case "VoidKeyword":
      return pure(
        Plain.Null.ast,
        ast,
        () => undefined,
        () => null
      )
    case "SymbolKeyword":
    case "UniqueSymbol": {
      const json = Plain.String.check(
        isPattern(/^Symbol\(([\s\S]*)\)$/u, { expected: "a string representing a symbol" })
      )
      // Only a registered symbol can be found again. Any other fails the check as `undefined`.
      return linkTree(json.ast, ast, {
        decode: getter("Transform", (text) => Symbol.for(text.slice(7, -1))),
        encode: getter("TransformEffect", (symbol, options) =>
          Symbol.keyFor(symbol) === undefined
            ? left(new Forbidden({ message: UNREGISTERED }, symbol, options))
            : right(String(symbol))
        )
      })
    }
    case "UnknownKeyword":
    case "AnyKeyword":
      return pure(Json.ast, ast, same, same)
    case "ObjectKeyword":
      return pure(Union([arrayOf(Json), Record(Plain.String, Json)]).ast, ast, same, same)
    case "Declaration": {
      const notes = base.notes ?? {}
      const declared = declaredOf(base)
      if (notes["~container"] === "Json") return undefined
      if (declared?.kind === "Class")
        return pure(jsonTree(base.typeParameters[0]), ast, declared.make, same)
      const parameters = base.typeParameters.map((each) => build(encodedTree(each)))
      const make =
        notes.toCodecJson ?? notes.toCodec ?? FORMS[notes["~container"] ?? declared?.kind]
      const link: Link | undefined = make?.(parameters, notes)
      if (!link) return pure(Json.ast, ast, same, same)
      return linkTree(jsonTree(link.to), ast, link.transformation)
    }
    default:
      return undefined
  }
}

const takesText = (ast: Tree): number =>
  /BigInt|Symbol/.test(unrefined(encodedTree(ast))._tag) ? 0 : 1

export const jsonTree: (ast: Tree) => Tree = rewrite((ast) => {
  if (ast._tag === "Transformation") return change(ast, { from: jsonTree(ast.from) })
  if (
    ast._tag === "TypeLiteral" &&
    ast.propertySignatures.some(({ name }) => typeof name === "symbol")
  )
    throw new Error("Objects property names must be strings")
  const link = linkFor(ast)
  if (link) return atEnd(link, "from", (end) => withSlot(end, ast.slot))
  if (ast._tag === "Refinement" && unrefined(ast)._tag === "NumberKeyword") return ast
  if (ast._tag !== "Union") return mapTree(ast, jsonTree)
  const types = [...ast.types].sort((a, b) => takesText(a) - takesText(b))
  return mapTree(
    types.every((type, i) => type === ast.types[i]) ? ast : change(ast, { types }),
    jsonTree
  )
})

/** `S`, encoded as JSON. */
export interface toCodecJson<S extends Constraint> extends Around<S, toCodecJson<S>> {
  readonly Type: S["Type"]
  readonly Encoded: Json
  readonly "~type.make": S["~type.make"]
}

/** The schema with the same decoded values whose encoded values are plain JSON. */
export const toCodecJson = <S extends Constraint>(schema: S): toCodecJson<S> =>
  build(jsonTree(schema.ast), { schema })
