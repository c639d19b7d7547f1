// Tangled from content/book/schema/reshaping.mdx (ef6e13e8)
import { dual, identity } from "../core/function.ts"
import type { AST } from "./ast/ast.ts"
import { TypeLiteral, Union } from "./ast/composites.ts"
import { invalid, unsupported } from "./ast/describe.ts"
import * as Modifiers from "./ast/modifiers.ts"
import { amend } from "./ast/node.ts"
import * as Select from "./ast/select.ts"
import { typeAST } from "./ast/sides.ts"
import * as Wrapper from "./ast/wrappers.ts"
import { isSchema } from "./basics.ts"
import { repack } from "./connect.ts"
import { ownKey } from "./interpreter/struct.ts"
import { build, make } from "./make.ts"
import type { AnnotableClass, Schema, SchemaClass, Simplify } from "./schema-type.ts"
import { show } from "./show.ts"

/** Keeps only these fields. */
export const pick =
  <A, I, Keys extends ReadonlyArray<keyof A & keyof I>>(...keys: Keys) =>
  <R>(
    self: Schema<A, I, R>
  ): SchemaClass<Simplify<Pick<A, Keys[number]>>, Simplify<Pick<I, Keys[number]>>, R> =>
    make(Select.pick(self.ast, keys))

/** Leaves these fields out. */
export const omit =
  <A, I, Keys extends ReadonlyArray<keyof A & keyof I>>(...keys: Keys) =>
  <R>(
    self: Schema<A, I, R>
  ): SchemaClass<Simplify<Omit<A, Keys[number]>>, Simplify<Omit<I, Keys[number]>>, R> =>
    make(Select.omit(self.ast, keys))

/** Accepts the keys of the decoded type. */
export const keyof = <A, I, R>(self: Schema<A, I, R>): SchemaClass<keyof A> =>
  make(Select.keyof(self.ast))

/** Decodes an object to the value of one of its fields. */
export const pluck: {
  <A, I, K extends keyof A & keyof I>(
    key: K
  ): <R>(schema: Schema<A, I, R>) => SchemaClass<A[K], Simplify<Pick<I, K>>, R>
  <A, I, R, K extends keyof A & keyof I>(
    schema: Schema<A, I, R>,
    key: K
  ): SchemaClass<A[K], Simplify<Pick<I, K>>, R>
} = dual(2, ({ ast }: Schema.Any, key: PropertyKey) => {
  const field = Select.commonField(typeAST(ast), key)
  if (!field) throw invalid("Invalid Argument", `${ast} has no field ${show(key)}`)
  return repack(
    make(Select.pick(ast, [key])),
    make(field.isOptional ? Modifiers.orUndefined(field.type) : field.type),
    (object) => (Object.hasOwn(object, key) ? object[key] : undefined),
    (value) => (field.isOptional && value === undefined ? {} : { [key]: value })
  )
})

/** Lets every field be absent or `undefined`. */
export const partial = <A, I, R>(
  self: Schema<A, I, R>
): SchemaClass<{ [K in keyof A]?: A[K] | undefined }, { [K in keyof I]?: I[K] | undefined }, R> =>
  make(Modifiers.partial(self.ast))

/** Lets every field be absent, but not `undefined`. */
export const partialWith: {
  (options: {
    readonly exact: true
  }): <A, I, R>(self: Schema<A, I, R>) => SchemaClass<Partial<A>, Partial<I>, R>
  <A, I, R>(
    self: Schema<A, I, R>,
    options: { readonly exact: true } | undefined
  ): SchemaClass<Partial<A>, Partial<I>, R>
} = dual(
  (args) => isSchema(args[0]),
  (self: Schema.Any, options?: { readonly exact: true }): any =>
    make(Modifiers.partial(self.ast, options))
)

/** Requires every field. */
export const required = <A, I, R>(
  self: Schema<A, I, R>
): SchemaClass<Required<A>, Required<I>, R> => make(Modifiers.required(self.ast))

type Writable<A> = { -readonly [K in keyof A]: A[K] } extends infer B ? B : never

/** The schema `S` with types that can be written to. */
export interface mutable<S extends Schema.Any> extends AnnotableClass<
  mutable<S>,
  Writable<Schema.Type<S>>,
  Writable<Schema.Encoded<S>>,
  Schema.Context<S>
> {}

/** Takes `readonly` off the outermost fields or elements. Parsing does not change. */
export const mutable = <S extends Schema.Any>(schema: S): mutable<S> =>
  build(Modifiers.mutable(schema.ast))

const renameAST = (ast: AST, names: Record<PropertyKey, PropertyKey | undefined>): AST => {
  if (ast._tag === "Union") return Union.make(ast.types.map((member) => renameAST(member, names)))
  if (ast._tag === "Suspend") return new Wrapper.Suspend(() => renameAST(ast.f(), names))
  if (ast._tag === "Transformation") {
    return new Wrapper.Transformation(
      ast,
      renameAST(typeAST(ast), names),
      Wrapper.composeTransformation
    )
  }
  if (ast._tag !== "TypeLiteral") throw unsupported(ast)
  const decoded = typeAST(ast) as TypeLiteral
  const declared = new Set(decoded.propertySignatures.map((field) => ownKey(field.name)))
  const changes = Reflect.ownKeys(names).flatMap((key) => {
    const name = names[key]
    if (name === undefined) return []
    // A record's key may move under another signature, so only a field's value is trusted.
    const trusted = declared.has(key)
    const to = trusted ? name : ownKey(name)
    return new Wrapper.PropertySignatureTransformation(key, to, identity, identity, trusted)
  })
  const fields = decoded.propertySignatures.map((field) => {
    const name = Object.hasOwn(names, field.name) ? names[field.name] : undefined
    return name === undefined ? field : amend(field, { name })
  })
  if (changes.length === 0) return ast
  const to = new TypeLiteral(fields, decoded.indexSignatures)
  return new Wrapper.Transformation(ast, to, new Wrapper.TypeLiteralTransformation(changes))
}

type Renamed<A, M> = Simplify<{
  [K in keyof A as K extends keyof M ? M[K] & PropertyKey : K]: A[K]
}>
type Names<A, M> = { readonly [K in keyof A]?: PropertyKey } & {
  readonly [K in Exclude<keyof M, keyof A>]: never
}

/** Gives some keys new names on the decoded side. */
export const rename: {
  <A, const M extends Names<A, M>>(
    mapping: M
  ): <I, R>(self: Schema<A, I, R>) => SchemaClass<Renamed<A, M>, I, R>
  <A, I, R, const M extends Names<A, M>>(
    self: Schema<A, I, R>,
    mapping: M
  ): SchemaClass<Renamed<A, M>, I, R>
} = dual(2, (self: Schema.Any, mapping: Record<PropertyKey, PropertyKey>) =>
  build(renameAST(self.ast, mapping))
)
