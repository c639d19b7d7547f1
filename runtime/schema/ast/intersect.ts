// Tangled from content/book/schema/extending.mdx (ee03b01e)
import { map } from "../result.ts"
import { show } from "../show.ts"
import { IdentifierAnnotationId } from "./annotations.ts"
import type { AST } from "./ast.ts"
import { TypeLiteral, Union } from "./composites.ts"
import { amend } from "./node.ts"
import { typeAST } from "./sides.ts"
import * as Wrapper from "./wrappers.ts"

type Path = ReadonlyArray<PropertyKey>

const membersOf = (ast: AST): ReadonlyArray<AST> => (ast._tag === "Union" ? ast.types : [ast])

const refine = (like: Wrapper.Refinement, from: AST): AST => {
  const { [IdentifierAnnotationId]: _, ...annotations } = like.annotations
  return Union.make(
    membersOf(from).map((member) => new Wrapper.Refinement(member, like.filter, annotations))
  )
}

/** Whether the keyword `wide` accepts everything that the leaf `narrow` does. */
const includes = (wide: AST, narrow: AST): boolean => {
  if (wide._tag === "Literal") return narrow._tag === "Literal" && narrow.literal === wide.literal
  const kind = /^(String|Number|Boolean|BigInt)Keyword$/.exec(wide._tag)?.[1].toLowerCase()
  return (
    kind !== undefined &&
    (narrow._tag === "Literal" ? typeof narrow.literal === kind : narrow._tag === wide._tag)
  )
}

/** Whether an error names `x` as a whole, as Effect does, and not the part of it that clashed. */
const isBlamedWhole = (x: AST, y: AST): boolean =>
  !/^(Union|Refinement|Suspend|TypeLiteral|Transformation)$/.test(y._tag) &&
  (x._tag === "Union" || !/^(String|Number|Boolean)Keyword$/.test(y._tag))

export const intersect = (x: AST, y: AST, path: Path = [], whole: AST = x): AST => {
  const blamed = isBlamedWhole(whole, y) ? whole : undefined
  if (x._tag === "Union" || y._tag === "Union") {
    const pairs = membersOf(x).flatMap((a) =>
      membersOf(y).map((b) => intersect(a, b, path, blamed))
    )
    return Union.make(pairs.flatMap(membersOf))
  }
  if (y._tag === "Refinement") return refine(y, intersect(x, y.from, path))
  if (x._tag === "Suspend") return new Wrapper.Suspend(() => intersect(x.f(), y, path))
  if (y._tag === "Suspend") return new Wrapper.Suspend(() => intersect(x, y.f(), path))
  if (x._tag === "Refinement") return refine(x, intersect(x.from, y, path, blamed))
  if (x._tag === "TypeLiteral" && y._tag === "TypeLiteral") return mergeStructs(x, y, path)
  if (x._tag === "Transformation" && y._tag === "TypeLiteral") return widen(x, y, path)
  if (x._tag === "Transformation" && y._tag === "Transformation") {
    const [ours, theirs] = [changesOf(x, y.to), changesOf(y, x.to)]
    if (ours && theirs) {
      const how = new Wrapper.TypeLiteralTransformation([...theirs, ...ours])
      return new Wrapper.Transformation(
        intersect(x.from, y.from, path),
        intersect(x.to, y.to, path),
        how
      )
    }
  }
  if (x._tag !== "Transformation" && y._tag === "Transformation") return intersect(y, x, path)
  if (includes(y, x)) return x
  if (includes(x, y)) return y
  const at = path.length > 0 ? `\nat path: ${path.map((key) => `[${show(key)}]`).join("")}` : ""
  throw new Error(
    `Unsupported schema or overlapping types${at}\ndetails: cannot extend ${whole} with ${y}`
  )
}

const mergeStructs = (x: TypeLiteral, y: TypeLiteral, path: Path): TypeLiteral => {
  const fields = new Map(x.propertySignatures.map((field) => [field.name, field]))
  for (const field of y.propertySignatures) {
    const { name } = field
    const other = fields.get(name)
    const type = other ? intersect(other.type, field.type, [...path, name]) : field.type
    fields.set(
      name,
      other ? amend(other, { type, isOptional: other.isOptional && field.isOptional }) : field
    )
  }
  return new TypeLiteral([...fields.values()], [...x.indexSignatures, ...y.indexSignatures])
}

/** The field conversions of `ast`. One whose key `other` also constrains is no longer trusted. */
const changesOf = (
  ast: Wrapper.Transformation,
  other: AST
): Array<Wrapper.PropertySignatureTransformation> | undefined => {
  if (ast.transformation._tag !== "TypeLiteralTransformation") return undefined
  const isAlone = (key: PropertyKey): boolean =>
    other._tag === "TypeLiteral" && !other.propertySignatures.some((field) => field.name === key)
  return ast.transformation.propertySignatureTransformations.map((change) =>
    isAlone(change.to) ? change : amend(change, { trusted: false })
  )
}

const carrying = ({ decode, encode }: Wrapper.FinalTransformation): Wrapper.FinalTransformation => {
  const around =
    (step: typeof decode): typeof decode =>
    (value, ...rest) =>
      map(step(value, ...rest), (result) => ({ ...value, ...result }))
  return new Wrapper.FinalTransformation(around(decode), around(encode))
}

const widen = (ast: Wrapper.Transformation, struct: TypeLiteral, path: Path): AST => {
  const from = intersect(ast.from, struct, path)
  const to = intersect(ast.to, typeAST(struct), path)
  const changes = changesOf(ast, struct)
  const how = ast.transformation
  if (changes)
    return new Wrapper.Transformation(from, to, new Wrapper.TypeLiteralTransformation(changes))
  return new Wrapper.Transformation(
    from,
    to,
    how._tag === "FinalTransformation" ? carrying(how) : how
  )
}
