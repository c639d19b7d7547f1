// Tangled from content/book/schema/classes.mdx (85be48ed)
import { identity } from "../core/function.ts"
import { pipeArguments } from "../core/pipe.ts"
import type { Annotations } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { duplicateKey } from "./ast/composites.ts"
import { intersect } from "./ast/intersect.ts"
import { encodedAST, typeAST } from "./ast/sides.ts"
import { FinalTransformation, Transformation } from "./ast/wrappers.ts"
import { isSchema } from "./basics.ts"
import { classAST, titled } from "./class-ast.ts"
import { maker } from "./filter.ts"
import { annotate, build } from "./make.ts"
import { type MakeOptions, TypeId } from "./schema-type.ts"
import { show } from "./show.ts"
import { structAST, withConstructorDefaults } from "./struct-ast.ts"
import type { Fields } from "./struct-types.ts"
import { withRuntime } from "./with-runtime.ts"

export interface Shape {
  readonly fields: Fields
  readonly struct: AST
}

export const shapeOf = (given: any): Shape => {
  if (!isSchema(given)) return { fields: given, struct: structAST(given, []) }
  let inner: any = given
  while (!inner.fields) inner = inner.from
  return { fields: inner.fields, struct: given.ast }
}

const joinFields = (ours: Fields, theirs: Fields): Fields => {
  const clash = Reflect.ownKeys(theirs).find((key) => Object.hasOwn(ours, key))
  if (clash !== undefined) throw duplicateKey(clash)
  return { ...ours, ...theirs }
}

export const joinShapes = (ours: Shape, theirs: Shape): Shape => ({
  fields: joinFields(ours.fields, theirs.fields),
  struct: intersect(ours.struct, theirs.struct)
})

export const showFields = (self: any, fields: Fields, except?: string): string => {
  const keys = Reflect.ownKeys(fields).filter((key) => key !== except)
  return `{ ${keys.map((key) => `${show(key)}: ${show(self[key])}`).join(", ")} }`
}

const untagged = ({ _tag, ...fields }: any): object => fields

export type Kind = "Class" | "TaggedClass" | "TaggedError"

export const defineClass = (
  kind: Kind,
  Base: any,
  identifier: string,
  shape: Shape,
  given: any
): any => {
  const { fields, struct } = shape
  const annotations = Array.isArray(given) ? given : [given]
  const check = maker(titled(struct, `${identifier} (Constructor)`, annotations[0]))
  const mark = Symbol.for(`effect/Schema/${kind}/${identifier}`)
  const trees = new WeakMap<object, Transformation>()
  const isDerived = isSchema(Base)
  // The first class of a line puts the tag back, after the fields of all the others.
  const forParent = isDerived && kind !== "Class" ? untagged : identity

  const converting =
    (Parent: unknown, name: string, sides: (wider: AST) => [from: AST, to: AST]) =>
    (more: Fields, { decode, encode }: FinalTransformation, notes?: unknown): unknown => {
      const all = joinFields(fields, more)
      const how = withRuntime(new FinalTransformation(decode, encode))
      const converted = new Transformation(...sides(structAST(all, [])), how)
      return defineClass(kind, Parent, name, { fields: all, struct: converted }, notes)
    }

  return class extends Base {
    static readonly [TypeId] = TypeId
    static readonly identifier = identifier
    static readonly fields = { ...fields }

    constructor(props?: object, options?: MakeOptions) {
      const given = kind === "Class" ? props : { ...props, _tag: undefined }
      super(forParent(check(withConstructorDefaults(fields, given), options)), true)
    }

    static get ast(): Transformation {
      if (!trees.has(this)) {
        const isInstance = (input: any): boolean => input instanceof this || input?.[mark] === true
        trees.set(
          this,
          classAST(
            { identifier, struct, annotations },
            (props) => new this(props, true),
            isInstance
          )
        )
      }
      return trees.get(this)!
    }

    static pipe(): unknown {
      return pipeArguments(this, arguments)
    }

    static toString(): string {
      return `(${titled(struct, `${identifier} (Encoded side)`, annotations[2])} <-> ${identifier})`
    }

    static annotations(more: Annotations): unknown {
      return build(annotate(this.ast, more))
    }

    static make(...args: Array<any>): unknown {
      return new this(...args)
    }

    static extend(name: string): unknown {
      return (more: unknown, notes?: unknown) =>
        defineClass(kind, this, name, joinShapes(shape, shapeOf(more)), notes)
    }

    static transformOrFail(name: string): unknown {
      return converting(this, name, (wider) => [struct, typeAST(wider)])
    }

    static transformOrFailFrom(name: string): unknown {
      return converting(this, name, (wider) => [encodedAST(struct), wider])
    }

    get [mark](): true {
      return true
    }

    toString(): string {
      return kind === "TaggedError" && !isDerived
        ? super.toString()
        : `${identifier}(${showFields(this, fields)})`
    }
  }
}
