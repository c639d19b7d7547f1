// Tangled from content/book/schema/json-schema-generator.mdx (3bd3dbc6)
import type { AST } from "../ast/ast.ts"
import type { Schema } from "../schema-type.ts"
import type { Job } from "./containers.ts"
import { Definitions } from "./definitions.ts"
import { describe, holdsJson } from "./describe.ts"
import type { JsonSchema7, JsonSchema7Root } from "./document.ts"
import type { Target } from "./keywords.ts"

const DIALECTS: Record<Target, string> = {
  jsonSchema7: "http://json-schema.org/draft-07/schema#",
  "jsonSchema2019-09": "https://json-schema.org/draft/2019-09/schema",
  "jsonSchema2020-12": "https://json-schema.org/draft/2020-12/schema",
  "openApi3.1": "https://json-schema.org/draft/2020-12/schema"
}

/** Describes a tree for a larger document, and adds what it refers to to `definitions`. */
export const fromAST = (
  ast: AST,
  options: {
    readonly definitions: Record<string, JsonSchema7>
    /** What stands before a name in a reference. The default is `#/$defs/`. */
    readonly definitionPath?: string | undefined
    readonly target?: Target | undefined
    /** With `"skip"`, every named schema is described in place, except behind a `suspend`. */
    readonly topLevelReferenceStrategy?: "skip" | "keep" | undefined
    /** With `"allow"`, structs accept keys that they do not name. */
    readonly additionalPropertiesStrategy?: "allow" | "strict" | undefined
  }
): JsonSchema7 => {
  const { target = "jsonSchema7", definitionPath = "#/$defs/" } = options
  if (!Object.hasOwn(DIALECTS, target)) {
    throw new Error(
      `Unknown JSON Schema target "${target}": use ${Object.keys(DIALECTS).join(", ")}`
    )
  }
  const job: Job = {
    target,
    isOpen: options.additionalPropertiesStrategy === "allow",
    isFlat: options.topLevelReferenceStrategy === "skip",
    definitions: new Definitions(),
    describe: (child, path) => describe(child, path, job)
  }
  const root = describe(ast, [], job)
  return job.definitions.publish(root, options.definitions, definitionPath) as JsonSchema7
}

/** The JSON Schema of a schema's input. Throws if a part needs an annotation to be described. */
export const make = <A, I, R>(
  schema: Schema<A, I, R>,
  options?: { readonly target?: Target | undefined }
): JsonSchema7Root => {
  const target = options?.target ?? "jsonSchema7"
  const $defs = {}
  const root = fromAST(holdsJson(schema.ast) ? schema.ast.to : schema.ast, {
    definitions: $defs,
    target
  })
  return { $schema: DIALECTS[target], ...(Object.keys($defs).length > 0 && { $defs }), ...root }
}
