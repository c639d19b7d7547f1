// Tangled from content/book/v4/schema/keys.mdx (432fcc1f)
import { type IndexSignature, PropertySignature, TypeLiteral } from "../../schema/ast/composites.ts"
import { amend } from "../../schema/ast/node.ts"
import { show } from "../../schema/show.ts"
import { change, isOptionalAt, type Tree, unsteered } from "./tree.ts"
import type { Constraint } from "./types.ts"

const careOf = (ast: Tree): Tree["care"] => {
  if (ast._tag === "Union") return ast.types.map(careOf).find(Boolean)
  return ast._tag === "Refinement" ? careOf(ast.from) : ast.care
}

const refreshStruct = (ast: TypeLiteral): Tree => {
  const propertySignatures = ast.propertySignatures.map((field) =>
    amend(field, { isOptional: isOptionalAt(field.type, "from") })
  )
  const plain = change(unsteered(ast), { propertySignatures, refresh: refreshStruct })
  const parts = [...propertySignatures, ...ast.indexSignatures]
  const care = parts.map((part) => careOf(part.type)).find(Boolean)
  return care ? care(plain) : plain
}

/** Unlike Effect 3's, it may have several signatures for string keys. */
export const objectTree = (
  fields: ReadonlyArray<PropertySignature>,
  indexSignatures: ReadonlyArray<IndexSignature>
): Tree => refreshStruct(amend(new TypeLiteral(fields, []), { indexSignatures }))

export const treeOf = (part: Constraint | undefined, key: PropertyKey): Tree => {
  if (part?.["~effect/Schema/Schema"]) return part.ast
  const got = part?.ast ? "one of Effect 3: wrap it in Schema.fromV3" : show(part)
  throw new TypeError(`Expected a schema at ${show(key)}, got ${got}`)
}

/** Effect 3 takes these as separate arguments, so the mistake is a likely one. */
export const listed = <A>(name: string, items: ReadonlyArray<A>): ReadonlyArray<A> => {
  if (Array.isArray(items)) return items
  throw new TypeError(`Schema.${name} takes an array, as in ${name}([a, b])`)
}

export const structTree = (fields: Record<PropertyKey, Constraint>): Tree =>
  objectTree(
    Reflect.ownKeys(fields).map(
      (key) => new PropertySignature(key, treeOf(fields[key], key), false, true)
    ),
    []
  )
