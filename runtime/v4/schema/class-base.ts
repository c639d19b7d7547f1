// Tangled from content/book/v4/schema/classes.mdx (30902d89)
import { BuiltInAnnotationId } from "../../schema/ast/built-in.ts"
import { guardParser, type Steer } from "../../schema/interpreter/node.ts"
import { nativeAST } from "../../schema/native.ts"
import { Halt, whenKnown } from "../../schema/outcome.ts"
import { show } from "../../schema/show.ts"
import { isSchema } from "./annotate.ts"
import { maker, makingTree, noted, schemaClass } from "./build.ts"
import { type DeriveOptions, underChecksOf } from "./deriving.ts"
import { pure } from "./link.ts"
import { Struct } from "./struct.ts"
import { change, type Notes, steered, type Tree, typeTree } from "./tree.ts"
import type { MakeOptions } from "./types.ts"

type AnyStruct = Struct<Struct.Fields>

const VALIDATED: MakeOptions = {}

export const structOf = (given: Struct.Fields | AnyStruct): AnyStruct =>
  isSchema(given) ? (given as AnyStruct) : Struct(given as Struct.Fields)

/** The fields of both, under the checks of both. */
export const joined = (ours: AnyStruct, theirs: AnyStruct, notes?: Notes): AnyStruct => {
  const all = Struct({ ...ours.fields, ...theirs.fields })
  return all.rebuild(underChecksOf(theirs.ast, underChecksOf(ours.ast, noted(all.ast, notes))))
}

const classTree = (Self: any, identifier: string, struct: Tree, notes: Notes | undefined): Tree => {
  const make = (fields: unknown): unknown => new Self(fields, VALIDATED)
  const isInstance = (input: any): boolean =>
    input instanceof Self || input?.[markOf(identifier)] === true
  const orFields: Steer = (_, __, parserOf) => {
    const parse = parserOf(makingTree(struct))
    return (input, options) =>
      isInstance(input)
        ? input
        : whenKnown(parse(input, options), (fields) =>
            fields instanceof Halt ? fields : make(fields)
          )
  }
  const instances = nativeAST([typeTree(struct)], (self) => guardParser(self, isInstance), {
    [BuiltInAnnotationId]: { kind: "Class", identifier, make }
  })
  const to = change(noted(instances, { identifier, expected: identifier, ...notes }), {
    forMaking: (self) => steered(self, orFields)
  })
  return pure(struct, to, make, (instance) => instance)
}

const markOf = (identifier: string): symbol => Symbol.for(`fiberbook/v4/Class/${identifier}`)

export const defineClass = (
  Parent: any,
  identifier: string,
  struct: AnyStruct,
  notes: Notes | undefined
): any => {
  const validate = maker(struct.ast)
  const trees = new WeakMap<object, Tree>()
  const isError = Parent.prototype instanceof Error

  const Defined = class extends (isSchema(Parent) ? Parent : schemaClass(Parent)) {
    static readonly identifier = identifier
    static readonly fields = struct.fields

    constructor(props: object = {}, options?: MakeOptions) {
      super(options === VALIDATED ? props : validate(props, options), VALIDATED)
    }

    static get ast(): Tree {
      return (
        trees.get(this) ??
        trees.set(this, classTree(this, identifier, struct.ast, notes)).get(this)!
      )
    }

    static make(props?: object, options?: MakeOptions): unknown {
      return new this(props, options)
    }

    static mapFields(
      f: (fields: Struct.Fields) => Struct.Fields,
      options?: DeriveOptions
    ): unknown {
      return struct.mapFields(f, options)
    }

    static extend(name: string): unknown {
      return (more: Struct.Fields | AnyStruct, given?: Notes) =>
        defineClass(this, name, joined(struct, structOf(more), { identifier: name }), given)
    }

    get [markOf(identifier)](): true {
      return true
    }

    toString(): string {
      return isError ? super.toString() : `${identifier}(${show({ ...this })})`
    }
  }
  if (isError)
    Object.defineProperty(Defined.prototype, "name", {
      value: identifier,
      writable: true,
      configurable: true
    })
  return Defined
}
