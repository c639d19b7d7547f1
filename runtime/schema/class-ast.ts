// Tangled from content/book/schema/class-tree.mdx (70c8cc2b)
import { identity } from "../core/function.ts"
import {
  type Annotations,
  AutoTitleAnnotationId,
  JSONIdentifierAnnotationId,
  SurrogateAnnotationId
} from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { BuiltInAnnotationId } from "./ast/built-in.ts"
import { typeAST } from "./ast/sides.ts"
import { type DirectParser, Transformation } from "./ast/wrappers.ts"
import { directly } from "./connect.ts"
import { guardParser } from "./interpreter/node.ts"
import { annotate, toASTAnnotations } from "./make.ts"
import { nativeAST } from "./native.ts"
import { Halt, whenKnown } from "./outcome.ts"

export interface ClassPlan {
  readonly identifier: string
  readonly struct: AST
  /** For the type side, the conversion and the encoded side. */
  readonly annotations: ReadonlyArray<Annotations | undefined>
}

export const titled = (ast: AST, title: string, given: Annotations | undefined): AST =>
  annotate(ast, { [AutoTitleAnnotationId]: title, ...given })

export const classAST = (
  { identifier, struct, annotations: [onType, onConversion, onEncoded] }: ClassPlan,
  make: (fields: any) => unknown,
  isInstance: (input: unknown) => boolean
): Transformation => {
  const direct: DirectParser = (self, parserOf, encoding) => {
    if (!encoding) return guardParser(self, isInstance)
    const parseFields = parserOf(self.typeParameters[0])
    return (input, options) =>
      isInstance(input)
        ? input
        : whenKnown(parseFields(input, options), (fields) =>
            fields instanceof Halt ? fields : make(fields)
          )
  }
  const instances = nativeAST(
    [titled(typeAST(struct), `${identifier} (Type side)`, onType)],
    direct,
    {
      identifier,
      [BuiltInAnnotationId]: { kind: "Class", identifier, make },
      [SurrogateAnnotationId]: annotate(typeAST(struct), { identifier, ...onType }),
      ...onType
    }
  )
  const surrogate = annotate(struct, {
    ...(struct._tag === "TypeLiteral" && {
      [JSONIdentifierAnnotationId]: onType?.identifier ?? identifier
    }),
    ...onEncoded,
    ...onType,
    ...onConversion
  })
  return new Transformation(
    titled(struct, `${identifier} (Encoded side)`, onEncoded),
    instances,
    directly(make, identity, true),
    toASTAnnotations({ [SurrogateAnnotationId]: surrogate, ...onConversion })
  )
}
