// Tangled from content/book/schema/declarations.mdx (0a156195)
import type { Annotations } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { BuiltInAnnotationId, type Declared } from "./ast/built-in.ts"
import { amend } from "./ast/node.ts"
import { Declaration, type DirectParser } from "./ast/wrappers.ts"
import { parserOf } from "./dispatch.ts"
import { guardParser } from "./interpreter/node.ts"
import { Composite, Type } from "./issue.ts"
import { build, toASTAnnotations } from "./make.ts"
import { Halt, isPending, type Mode, type Outcome, reject, toEither } from "./outcome.ts"
import { decoding, encoding } from "./parse-now.ts"
import type { Schema } from "./schema-type.ts"

export const nativeAST = (
  typeParameters: ReadonlyArray<AST>,
  direct: DirectParser,
  annotations: Annotations
): Declaration => {
  const publicly =
    (mode: Mode): Declaration["decodeUnknown"] =>
    (...typeParameters) =>
    (input, options, self) => {
      const parse = direct(
        amend(self, { typeParameters }),
        (ast) => parserOf(ast, mode),
        mode.encoding
      )
      return toEither(parse(input, options))
    }
  const attached = toASTAnnotations(annotations)
  return new Declaration(typeParameters, publicly(decoding), publicly(encoding), attached, direct)
}

/** The annotations that say which built-in a declaration is, to us and to tools made for Effect. */
export const builtIn = (kind: Declared["kind"], tag: string = `effect/${kind}`): Annotations => ({
  [BuiltInAnnotationId]: { kind },
  typeConstructor: { _tag: tag }
})

export const guarded = (accepts: (input: unknown) => boolean, annotations: Annotations = {}): any =>
  build(
    nativeAST([], (self) => guardParser(self, accepts), annotations),
    () => ({ typeParameters: [] })
  )

/** How to see the contents of one variant of a container as plain data. */
export interface Contents {
  readonly accepts: (input: any) => boolean
  /** The node for the contents, given the container's type parameters. */
  readonly shape?: (...typeParameters: Array<AST>) => AST
  readonly open?: (input: any) => unknown
  readonly close?: (contents: any) => unknown
}

/** A declaration with a list of variants. A variant without a `shape` has nothing to parse. */
export const container = (
  typeParameters: ReadonlyArray<Schema.All>,
  variants: ReadonlyArray<Contents>,
  annotations: Annotations
): any => {
  const direct: DirectParser = (self, parserOf) => {
    const parsers = variants.map(({ shape }) => shape && parserOf(shape(...self.typeParameters)))
    const close = (variant: Contents, input: unknown, outcome: Outcome): Outcome =>
      outcome instanceof Halt
        ? reject(new Composite(self, input, outcome.issue!))
        : variant.close!(outcome)
    return (input, options) => {
      for (let i = 0; i < variants.length; i++) {
        const variant = variants[i]
        if (!variant.accepts(input)) continue
        if (!parsers[i]) return input
        const outcome = parsers[i]!(variant.open!(input), options)
        return isPending(outcome)
          ? outcome.andThen((known) => close(variant, input, known))
          : close(variant, input, outcome)
      }
      return reject(new Type(self, input))
    }
  }
  const ast = nativeAST(
    typeParameters.map((each) => each.ast),
    direct,
    annotations
  )
  return build(ast, () => ({ typeParameters }))
}
