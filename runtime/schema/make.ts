// Tangled from content/book/schema/index.mdx (66d84fef)
import { pipeArguments } from "../core/pipe.ts"
import { type Annotations, annotations } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { type SchemaClass, TypeId } from "./schema-type.ts"

const WELL_KNOWN =
  /^(title|description|documentation|examples|default|identifier|(missingM|m)essage|schemaId|typeConstructor|jsonSchema|arbitrary|pretty|equivalence|concurrency|batching|parseIssueTitle|parseOptions|decodingFallback)$/

/** Moves the annotations that have a plain name to their symbols. */
export const toASTAnnotations = (given: Annotations | undefined): Annotations => {
  const result: Record<PropertyKey, unknown> = { ...given }
  for (const key of Object.keys(result).filter((each) => WELL_KNOWN.test(each))) {
    const name = key.replace(/^json|^./, (start) => start.toUpperCase())
    result[Symbol.for(`effect/annotation/${name}`)] = result[key]
    delete result[key]
  }
  return result
}

export const annotate = (ast: AST, given: Annotations | undefined): AST =>
  annotations(ast, toASTAnnotations(given))

class Base {
  declare static readonly ast: AST

  static get [TypeId](): TypeId {
    return TypeId
  }

  static pipe(): unknown {
    return pipeArguments(this, arguments)
  }

  static toString(): string {
    return String(this.ast)
  }
}

/** The schema for `ast`, with the statics that `members` makes. The caller states its type. */
export const build = (ast: AST, members?: (ast: AST) => object): any =>
  Object.assign(
    class extends Base {
      static annotations(given: Annotations): unknown {
        return build(annotate(this.ast, given), members)
      }
    },
    { ast },
    members?.(ast)
  )

/** The schema for a tree. Nothing checks that the types you state are the tree's. */
export const make = <A, I = A, R = never>(ast: AST): SchemaClass<A, I, R> => build(ast)
