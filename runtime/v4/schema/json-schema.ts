// Tangled from content/book/v4/schema/json-schema.mdx (5cdda80b)
import { unrefined } from "../../schema/ast/composites.ts"
import type { Json } from "../../schema/json-schema/definitions.ts"
import { keywordsOf } from "../../schema/json-schema/patterns.ts"
import { nameOf, notesOf } from "./expected.ts"
import { shapeOf, type Writer } from "./json-shapes.ts"
import { jsonTree } from "./json.ts"
import { encodedTree, endOf, type Notes, type Tree } from "./tree.ts"
import type { Constraint } from "./types.ts"

const tightened = (json: Json, more: Json): Json => {
  const merged: Record<string, any> = { ...json }
  for (const [key, value] of Object.entries(more)) {
    const old = merged[key] ?? value
    if (/^(min|exclusiveMin)/.test(key)) merged[key] = Math.max(old, value)
    else if (/^(max|exclusiveMax)/.test(key)) merged[key] = Math.min(old, value)
    else if (old === value || (key === "type" && value === "integer")) merged[key] = value
    else return { ...json, allOf: [...(json.allOf ?? []), more] }
  }
  if ("exclusiveMinimum" in merged && "minimum" in merged)
    delete merged[merged.minimum > merged.exclusiveMinimum ? "exclusiveMinimum" : "minimum"]
  if ("exclusiveMaximum" in merged && "maximum" in merged)
    delete merged[merged.maximum < merged.exclusiveMaximum ? "exclusiveMaximum" : "maximum"]
  return merged
}

/** How to write a JSON Schema. */
export interface ToJsonSchemaOptions {
  /** With `"error"`, objects may have no keys but those that the schema names. */
  readonly onExcessProperty?: "ignore" | "error" | undefined
  /** Describes a part that has no description by what it expects. */
  readonly generateDescriptions?: boolean | undefined
  /** Chooses further annotations to copy into the document. */
  readonly includeAnnotationKey?: ((key: string) => boolean) | undefined
}

const DOCUMENTED =
  /^(title|description|default|examples|readOnly|writeOnly|format|content(Encoding|MediaType|Schema))$/

const documentation = (notes: Notes = {}, options: ToJsonSchemaOptions = {}): Json => {
  const all = {
    ...notes,
    description: notes.description ?? (options.generateDescriptions ? notes.expected : undefined)
  }
  const isShown = ([key, value]: [string, unknown]): boolean =>
    value !== undefined &&
    (DOCUMENTED.test(key) ||
      (typeof value !== "function" && key[0] !== "~" && !!options.includeAnnotationKey?.(key)))
  return Object.fromEntries(Object.entries(all).filter(isShown))
}

/** A JSON Schema, and the definitions that it refers to. */
export interface JsonSchemaDocument {
  readonly dialect: "draft-2020-12"
  readonly schema: Record<string, unknown>
  readonly definitions: Record<string, Record<string, unknown>>
}

const identifierOf = (ast: Tree): string | undefined => {
  if (ast._tag !== "Transformation") return nameOf(ast)
  const decoded = nameOf(ast) ?? nameOf(endOf(ast, "to"))
  return identifierOf(ast.from) ?? (decoded && `${decoded}Encoded`)
}

/** Describes the JSON that the schema's JSON codec decodes. */
export const toJsonSchemaDocument = (
  schema: Constraint,
  options?: ToJsonSchemaOptions
): JsonSchemaDocument => {
  const names = new Map<Tree, string>()
  const bodies = new Map<string, Json>()
  const open = new Set<Tree>()

  const reference = (ast: Tree, wanted: string): Json => {
    for (let n = 0; !names.has(ast); n++) {
      const name = n === 0 ? wanted : `${wanted}${wanted.endsWith("_") ? "" : "_"}${n}`
      if (!bodies.has(name)) bodies.set(names.set(ast, name).get(ast)!, {})
    }
    return {
      $ref: `#/$defs/${encodeURI(names.get(ast)!.replaceAll("~", "~0").replaceAll("/", "~1")).replaceAll("#", "%23")}`
    }
  }

  const body = (ast: Tree): Json => {
    if (ast._tag === "Transformation") return body(ast.from)
    const own = documentation(notesOf(ast), options)
    if (ast._tag === "Suspend") return { ...writer.describe(ast.f()), ...own }
    if (ast._tag !== "Refinement") {
      const content: Tree | undefined = ast.notes?.["~content"]
      return {
        ...shapeOf(ast, writer),
        ...own,
        ...(content && { contentSchema: writer.describe(jsonTree(content)) })
      }
    }
    const inner = body(ast.from)
    // What is checked after a conversion says nothing about the input.
    if (unrefined(ast)._tag === "Transformation") return inner
    const keywords = ast.check
      ? ast.check.annotations?.toJsonSchema?.({ type: inner.type })
      : keywordsOf(ast)
    return tightened(inner, { ...keywords, ...own })
  }

  const writer: Writer = {
    isOpen: options?.onExcessProperty !== "error",
    describe(ast) {
      if (names.has(ast) || open.has(ast))
        return reference(
          ast,
          encodedTree(ast)._tag === "TupleType"
            ? "Arrays_"
            : unrefined(ast)._tag === "Union"
              ? "Union_"
              : "Objects_"
        )
      const identifier = identifierOf(ast)
      if (identifier !== undefined) reference(ast, identifier)
      open.add(ast)
      const json = body(ast)
      open.delete(ast)
      if (!names.has(ast)) return json
      bodies.set(names.get(ast)!, json)
      return writer.describe(ast)
    },
    position({ type }) {
      const json = writer.describe(type)
      const notes = documentation(endOf(type, "from").slot?.notes, options)
      if (Object.keys(notes).length === 0) return json
      return json.$ref
        ? { allOf: [json, notes] }
        : { ...json, allOf: [...(json.allOf ?? []), notes] }
    }
  }

  return {
    dialect: "draft-2020-12",
    schema: writer.describe(jsonTree(schema.ast)),
    definitions: Object.fromEntries(bodies)
  }
}
