// Tangled from content/book/schema/tree-nodes.mdx (445889fa)
import { show } from "../show.ts"
import type { Annotations } from "./annotations.ts"
import type { AST } from "./ast.ts"
import { invalid, unsupported } from "./describe.ts"
import { neverKeyword, type StringKeyword, type SymbolKeyword } from "./leaves.ts"
import { Node, Part } from "./node.ts"
import type { TemplateLiteral } from "./template.ts"
import type { Refinement } from "./wrappers.ts"

/** A position that holds a `type`. */
export class Type extends Part {
  declare readonly type: AST

  constructor(type: AST, annotations?: Annotations) {
    super(annotations)
    this.type = type
  }

  toString(): string {
    return String(this.type)
  }
}

/** A position that may be allowed to be absent. */
export class OptionalType extends Type {
  declare readonly isOptional: boolean

  constructor(type: AST, isOptional: boolean, annotations?: Annotations) {
    super(type, annotations)
    this.isOptional = isOptional
  }

  toString(): string {
    return `${this.type}${this.isOptional ? "?" : ""}`
  }
}

/** A named field of a struct. */
export class PropertySignature extends OptionalType {
  declare readonly name: PropertyKey
  declare readonly isReadonly: boolean

  constructor(
    name: PropertyKey,
    type: AST,
    isOptional: boolean,
    isReadonly: boolean,
    annotations?: Annotations
  ) {
    super(type, isOptional, annotations)
    this.name = name
    this.isReadonly = isReadonly
  }

  toString(): string {
    const name = String(this.name) + (this.isOptional ? "?" : "")
    return `${this.isReadonly ? "readonly " : ""}${name}: ${this.type}`
  }
}

/** A node that can describe the keys of a record. */
export type Parameter = StringKeyword | SymbolKeyword | TemplateLiteral | Refinement<Parameter>

/** The node under all of a node's filters. */
export const unrefined = (ast: AST): AST => (ast._tag === "Refinement" ? unrefined(ast.from) : ast)

/** Says that every key that `parameter` accepts holds a `type`. */
export class IndexSignature extends Part {
  declare readonly parameter: Parameter
  declare readonly type: AST
  declare readonly isReadonly: boolean

  constructor(parameter: AST, type: AST, isReadonly: boolean) {
    super()
    if (!/^(String|Symbol|Template)/.test(unrefined(parameter)._tag)) {
      throw unsupported(parameter, "key schema")
    }
    this.parameter = parameter as Parameter
    this.type = type
    this.isReadonly = isReadonly
  }

  toString(): string {
    return `${this.isReadonly ? "readonly " : ""}[x: ${this.parameter}]: ${this.type}`
  }
}

/** A tuple or an array. `rest[0]` repeats, and the others in `rest` follow it. */
export class TupleType extends Node<"TupleType"> {
  declare readonly elements: ReadonlyArray<OptionalType>
  declare readonly rest: ReadonlyArray<Type>
  declare readonly isReadonly: boolean

  constructor(
    elements: ReadonlyArray<OptionalType>,
    rest: ReadonlyArray<Type>,
    isReadonly: boolean,
    annotations?: Annotations
  ) {
    super("TupleType", annotations)
    const first = elements.findIndex((element) => element.isOptional)
    if (first >= 0 && (rest.length > 1 || elements.slice(first).some((e) => !e.isOptional))) {
      throw invalid(
        "Invalid element",
        "A required element cannot follow an optional element. ts(1257)"
      )
    }
    this.elements = elements
    this.rest = rest
    this.isReadonly = isReadonly
  }
}

/** A struct, a record, or both at once. */
export class TypeLiteral extends Node<"TypeLiteral"> {
  declare readonly propertySignatures: ReadonlyArray<PropertySignature>
  declare readonly indexSignatures: ReadonlyArray<IndexSignature>

  constructor(
    propertySignatures: ReadonlyArray<PropertySignature>,
    indexSignatures: ReadonlyArray<IndexSignature>,
    annotations?: Annotations
  ) {
    super("TypeLiteral", annotations)
    const names = new Set<PropertyKey>()
    for (const { name } of propertySignatures) {
      if (names.has(name)) throw duplicateKey(name)
      names.add(name)
    }
    for (const kind of ["String", "Symbol"]) {
      const ofKind = indexSignatures.filter((s) => unrefined(s.parameter)._tag.startsWith(kind))
      if (ofKind.length > 1) {
        throw invalid("Duplicate index signature", `${kind.toLowerCase()} index signature`)
      }
    }
    this.propertySignatures = propertySignatures
    this.indexSignatures = indexSignatures
  }
}

export const duplicateKey = (name: PropertyKey): Error =>
  invalid("Duplicate property signature", `Duplicate key ${show(name)}`)

/** At least two of something. */
export type Members<A> = readonly [A, A, ...Array<A>]

/** Accepts what any of its `types` accepts, trying them in order. */
export class Union<M extends AST = AST> extends Node<"Union"> {
  declare readonly types: Members<M>

  /** The union of `types`. With one it is that one, and with none it is `never`. */
  static make(types: ReadonlyArray<AST>, annotations?: Annotations): AST {
    if (types.length < 2) return types[0] ?? neverKeyword
    return new Union(types as Members<AST>, annotations)
  }

  private constructor(types: Members<M>, annotations?: Annotations) {
    super("Union", annotations)
    this.types = types
  }
}
