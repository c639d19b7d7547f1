// Tangled from content/book/schema/unions.mdx (5b68d4c2)
import { SurrogateAnnotationId } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import type { OptionalType, Union } from "../ast/composites.ts"
import type { Literal } from "../ast/leaves.ts"
import { ownKey } from "./struct.ts"

/** The node that sees the input first. */
const nearSide = (ast: AST, encoding: boolean): AST =>
  ast._tag === "Transformation"
    ? nearSide(encoding ? ast.to : ast.from, encoding)
    : ast._tag === "Refinement" && !encoding
      ? nearSide(ast.from, encoding)
      : ast

const tagsOf = (member: AST, encoding: boolean): Array<readonly [PropertyKey, Literal]> => {
  const ast = nearSide(member, encoding)
  if (ast._tag === "Refinement") return tagsOf(ast.from, encoding)
  if (ast._tag === "Suspend") return tagsOf(ast.f(), encoding)
  const surrogate = ast.annotations[SurrogateAnnotationId] as AST | undefined
  if (ast._tag === "Declaration" && surrogate) return tagsOf(surrogate, encoding)
  const positions: ReadonlyArray<OptionalType & { name?: PropertyKey }> =
    ast._tag === "TypeLiteral"
      ? ast.propertySignatures
      : ast._tag === "TupleType"
        ? ast.elements
        : []
  return positions.flatMap(({ name, type, isOptional }, i) => {
    const near = nearSide(type, encoding)
    return near._tag === "Literal" && !isOptional ? [[name ?? i, near] as const] : []
  })
}

/** A key that chooses among some of a union's members. */
export interface Discriminant {
  readonly key: string | symbol
  /** The members to try, by the printed form of the value at `key`. */
  readonly choices: Map<string, Array<AST>>
  readonly literals: Array<Literal>
  readonly members: Array<AST>
}

export interface UnionIndex {
  readonly discriminants: ReadonlyArray<Discriminant>
  readonly tagged: ReadonlyArray<AST>
  readonly untagged: ReadonlyArray<AST>
}

export const indexUnion = (ast: Union, encoding: boolean): UnionIndex => {
  const byKey: Record<PropertyKey, Discriminant> = Object.create(null)
  const tagged: Array<AST> = []
  const untagged: Array<AST> = []
  for (const member of ast.types) {
    const tags = tagsOf(member, encoding)
    const free = tags.find(([key, { literal }]) => !byKey[key]?.choices.has(String(literal)))
    const chosen = free ?? tags.at(-1)
    ;(chosen ? tagged : untagged).push(member)
    if (!chosen) continue
    const [name, tag] = chosen
    const key = ownKey(name)
    const entry = (byKey[key] ??= { key, choices: new Map(), literals: [], members: [] })
    const value = String(tag.literal)
    entry.choices.set(value, [...(entry.choices.get(value) ?? []), member])
    entry.literals.push(tag)
    entry.members.push(member)
  }
  return { discriminants: Reflect.ownKeys(byKey).map((key) => byKey[key]), tagged, untagged }
}
