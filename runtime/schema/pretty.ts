// Tangled from content/book/schema/pretty.mdx (e70f59af)
import type { Cause } from "../fiber/cause.ts"
import type { FiberId } from "../fiber/fiber-id.ts"
import { pretty as prettyCause } from "../fiber/pretty.ts"
import { PrettyAnnotationId } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { type Declared, declaredOf } from "./ast/built-in.ts"
import type { TupleType, TypeLiteral, Union } from "./ast/composites.ts"
import {
  atPosition,
  guardOf,
  keysFor,
  missingAnnotation,
  type Path,
  underivable
} from "./derive.ts"
import { ownKey } from "./interpreter/struct.ts"
import type { Schema } from "./schema-type.ts"
import { show } from "./show.ts"

/** Prints a value on one line. */
export interface Pretty<To> {
  (a: To): string
}

/** The `pretty` annotation. It gets a printer for each type parameter of a declaration. */
export type PrettyAnnotation<A, TypeParameters extends ReadonlyArray<any> = readonly []> = (
  ...pretties: { readonly [K in keyof TypeParameters]: Pretty<TypeParameters[K]> }
) => Pretty<A>

type Print = Pretty<any>

const inFull: Print = (value) => show(value, Infinity)

const listing =
  (open: string, item: Print, close: string): Print =>
  (items) =>
    open + Array.from(items, (each) => item(each)).join(", ") + close

const printFiberId = (id: FiberId): string =>
  id._tag === "None" ? "FiberId.none" : `FiberId.runtime(${id.id}, ${id.startTimeMillis})`

const printCause = (cause: Cause<unknown>, error: Print): string => {
  if (cause._tag === "Empty") return "Cause.empty"
  if (cause._tag === "Fail") return `Cause.fail(${error(cause.error)})`
  if (cause._tag === "Die") return `Cause.die(${prettyCause(cause)})`
  if (cause._tag === "Interrupt") return `Cause.interrupt(${printFiberId(cause.fiberId)})`
  return `Cause.${cause._tag.toLowerCase()}(${printCause(cause.left, error)}, ${printCause(cause.right, error)})`
}

const ofBuiltIn = (declared: Declared, [first, second]: Array<Print>): Print => {
  const entry: Print = ([key, value]) => `[${first(key)}, ${second(value)}]`
  switch (declared.kind) {
    case "Date":
      return (date) => `new Date(${JSON.stringify(date)})`
    case "Uint8Array":
      return (bytes) => `new Uint8Array([${bytes.join()}])`
    case "FiberId":
      return printFiberId
    case "Option":
      return (held) => (held._tag === "None" ? "none()" : `some(${first(held.value)})`)
    case "Either":
      return (held) =>
        held._tag === "Right" ? `right(${first(held.right)})` : `left(${second(held.left)})`
    case "Cause":
      return (cause) => printCause(cause, first)
    case "Exit":
      return (exit) =>
        exit._tag === "Success"
          ? `Exit.succeed(${first(exit.value)})`
          : `Exit.failCause(${printCause(exit.cause, second)})`
    case "Redacted":
      return () => "Redacted(<redacted>)"
    case "Data":
      return (value) => `Data(${first(value)})`
    case "Class":
      return (value) => `${declared.identifier}(${first(value)})`
    case "Chunk":
    case "NonEmptyChunk":
    case "List":
    case "HashSet":
      return listing(`${declared.kind}(`, first, ")")
    case "Set":
      return listing("new Set([", first, "])")
    case "Map":
      return listing("new Map([", entry, "])")
    case "HashMap":
      return listing("HashMap([", entry, "])")
    default:
      return inFull
  }
}

type Compile = (ast: AST, path: Path) => Print
type Handler<Node> = (ast: Node, compile: Compile, path: Path) => Print

const unlessAnnotated =
  <Node extends AST>(handler: Handler<Node>): Handler<Node> =>
  (ast, compile, path) => {
    const custom = ast.annotations[PrettyAnnotationId] as
      | PrettyAnnotation<unknown, Array<any>>
      | undefined
    if (!custom) return handler(ast, compile, path)
    return custom(
      ...(ast._tag === "Declaration" ? ast.typeParameters : []).map((each) => compile(each, path))
    )
  }

const plain: Handler<AST> = unlessAnnotated(() => inFull)

const ofTuple: Handler<TupleType> = (ast, compile, path) => {
  const leading = ast.elements.map(({ type }, i) => compile(type, [...path, i]))
  const rest = ast.rest.map(({ type }) => compile(type, path))
  return (items: Array<unknown>) =>
    `[${items.flatMap((item, i) => atPosition(leading, rest, i, items.length)?.(item) ?? []).join(", ")}]`
}

const ofStruct: Handler<TypeLiteral> = (ast, compile, path) => {
  const fields = ast.propertySignatures.map((field) => ({
    ...field,
    print: compile(field.type, [...path, field.name])
  }))
  const indexes = ast.indexSignatures.map((index) => ({
    index,
    print: compile(index.type, path)
  }))
  return (value) => {
    const parts = new Map<PropertyKey, string>()
    const add = (key: PropertyKey, print: Print): void => {
      if (!parts.has(ownKey(key))) parts.set(ownKey(key), `${inFull(key)}: ${print(value[key])}`)
    }
    for (const { name, isOptional, print } of fields)
      if (!isOptional || Object.hasOwn(value, name)) add(name, print)
    for (const { index, print } of indexes) for (const key of keysFor(index, value)) add(key, print)
    return parts.size === 0 ? "{}" : `{ ${[...parts.values()].join(", ")} }`
  }
}

const ofUnion: Handler<Union> = (ast, compile, path) => {
  const members = ast.types.map((member) => ({
    has: guardOf(member),
    print: compile(member, path)
  }))
  return (value) => {
    const member = members.find(({ has }) => has(value))
    if (member) return member.print(value)
    throw underivable(
      "Unexpected Error",
      `Cannot find a matching schema for ${show(value)}`,
      path,
      ast
    )
  }
}

/** How each kind of node is printed. */
export const match: { [Tag in AST["_tag"]]: Handler<Extract<AST, { _tag: Tag }>> } = {
  Literal: plain,
  UniqueSymbol: plain,
  Enums: plain,
  TemplateLiteral: plain,
  UndefinedKeyword: plain,
  UnknownKeyword: plain,
  AnyKeyword: plain,
  StringKeyword: plain,
  NumberKeyword: plain,
  BooleanKeyword: plain,
  BigIntKeyword: plain,
  SymbolKeyword: plain,
  ObjectKeyword: plain,
  VoidKeyword: unlessAnnotated(() => () => "void(0)"),
  NeverKeyword: unlessAnnotated(() => () => {
    throw new Error("Cannot pretty print a `never` value")
  }),
  Refinement: unlessAnnotated((ast, compile, path) => compile(ast.from, path)),
  Transformation: unlessAnnotated((ast, compile, path) => compile(ast.to, path)),
  Suspend: unlessAnnotated((ast, compile, path) => {
    let print: Print | undefined
    return (value) => (print ??= compile(ast.f(), path))(value)
  }),
  Declaration: unlessAnnotated((ast, compile, path) => {
    const declared = declaredOf(ast)
    if (!declared) throw missingAnnotation("a Pretty", 'a "pretty"', path, ast)
    const hidden = declared.kind === "Redacted"
    return ofBuiltIn(declared, hidden ? [] : ast.typeParameters.map((each) => compile(each, path)))
  }),
  TupleType: unlessAnnotated(ofTuple),
  TypeLiteral: unlessAnnotated(ofStruct),
  Union: unlessAnnotated(ofUnion)
}

export const printerOf: Compile = (ast, path) => match[ast._tag](ast as never, printerOf, path)

/** A printer for the schema's decoded values. Throws if a declaration has no `pretty` annotation. */
export const make = <A, I, R>(schema: Schema<A, I, R>): ((a: A) => string) =>
  printerOf(schema.ast, [])
