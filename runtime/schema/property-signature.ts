// Tangled from content/book/schema/property-signatures.mdx (bd959471)
import { dual, identity } from "../core/function.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import { type Option, some } from "../data/option/option.ts"
import type { MissingMessageAnnotation } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { Union } from "./ast/composites.ts"
import { neverKeyword } from "./ast/leaves.ts"
import { typeAST } from "./ast/sides.ts"
import {
  changeInside,
  type Converted,
  convertedField,
  declaredField,
  Field,
  type FieldAST
} from "./field.ts"
import type { Annotations, Schema } from "./schema-type.ts"

type Token = "?:" | ":"

/** A field of a struct: whether it may be absent on each side, its outside key, and its default. */
export interface PropertySignature<
  TypeToken extends Token,
  Type,
  Key extends PropertyKey,
  EncodedToken extends Token,
  Encoded,
  HasDefault extends boolean = false,
  R = never
>
  extends Schema.Variance<Type, Encoded, R>, Pipeable {
  readonly _TypeToken: TypeToken
  readonly _EncodedToken: EncodedToken
  readonly _HasDefault: HasDefault
  readonly _Key: Key
  readonly ast: FieldAST
  annotations(
    annotations: PropertySignature.Annotations<Type>
  ): PropertySignature<TypeToken, Type, Key, EncodedToken, Encoded, HasDefault, R>
}

export declare namespace PropertySignature {
  /** `"?:"` for a key that may be absent, and `":"` for one that may not. */
  type Token = "?:" | ":"
  /** Any signature whose types are not `never`. */
  type Any<Key extends PropertyKey = PropertyKey> = PropertySignature<
    Token,
    any,
    Key,
    Token,
    any,
    boolean,
    unknown
  >
  /** Any signature. */
  type All<Key extends PropertyKey = PropertyKey> =
    | Any<Key>
    | PropertySignature<Token, never, Key, Token, any, boolean, unknown>
    | PropertySignature<Token, any, Key, Token, never, boolean, unknown>
    | PropertySignature<Token, never, Key, Token, never, boolean, unknown>
  /** The description of a field. */
  type AST = FieldAST
  /** What can be attached to a field. */
  interface Annotations<A> extends Annotations.Doc<A> {
    readonly missingMessage?: MissingMessageAnnotation
  }
}

/** Whether `value` is a property signature. */
export const isPropertySignature = (value: unknown): value is PropertySignature.All =>
  value instanceof Field

/** A required field that holds an `S`. */
export interface propertySignature<S extends Schema.All> extends PropertySignature<
  ":",
  Schema.Type<S>,
  never,
  ":",
  Schema.Encoded<S>,
  false,
  Schema.Context<S>
> {
  readonly from: S
  annotations(annotations: PropertySignature.Annotations<Schema.Type<S>>): propertySignature<S>
}

/** A required field, ready to be annotated, renamed or given a default. */
export const propertySignature = <S extends Schema.All>(self: S): propertySignature<S> =>
  declaredField(self.ast, false, self)

const twoSided = (ast: FieldAST): Converted => {
  if ("to" in ast) return ast
  const { _tag, defaultValue, ...from } = ast
  const to = { ...from, type: typeAST(ast.type), defaultValue }
  return {
    _tag: "PropertySignatureTransformation",
    from,
    to,
    decode: identity,
    encode: identity,
    trusted: true
  }
}

/** Reads and writes the field under `key` in the encoded form. */
export const fromKey: {
  <Key extends PropertyKey>(
    key: Key
  ): <TT extends Token, A, ET extends Token, I, D extends boolean, R>(
    self: PropertySignature<TT, A, PropertyKey, ET, I, D, R>
  ) => PropertySignature<TT, A, Key, ET, I, D, R>
  <A, TT extends Token, I, ET extends Token, D extends boolean, R, Key extends PropertyKey>(
    self: PropertySignature<TT, A, PropertyKey, ET, I, D, R>,
    key: Key
  ): PropertySignature<TT, A, Key, ET, I, D, R>
} = dual(2, (self: Field, key: PropertyKey) => {
  const ast = twoSided(self.ast)
  return convertedField({ ...ast, from: { ...ast.from, fromKey: key } })
})

/** Lets `make` and class constructors leave the field out. Decoding still requires it. */
export const withConstructorDefault: {
  <A>(
    defaultValue: () => NoInfer<A>
  ): <TT extends Token, Key extends PropertyKey, ET extends Token, I, R>(
    self: PropertySignature<TT, A, Key, ET, I, boolean, R>
  ) => PropertySignature<TT, A, Key, ET, I, true, R>
  <TT extends Token, A, Key extends PropertyKey, ET extends Token, I, R>(
    self: PropertySignature<TT, A, Key, ET, I, boolean, R>,
    defaultValue: () => NoInfer<A>
  ): PropertySignature<TT, A, Key, ET, I, true, R>
} = dual(
  2,
  (self: Field, defaultValue: () => unknown): any =>
    new Field(changeInside(self.ast, () => ({ defaultValue })))
)

const withoutUndefined = (ast: AST): AST => {
  if (ast._tag === "UndefinedKeyword") return neverKeyword
  if (ast._tag !== "Union") return ast
  const members = ast.types.map(withoutUndefined)
  if (members.every((member, i) => member === ast.types[i])) return ast
  return Union.make(members.filter((member) => member._tag !== "NeverKeyword"))
}

type Present<A> = Exclude<A, undefined>

/** Decodes an absent or `undefined` field to a default. */
export const withDecodingDefault: {
  <A>(
    defaultValue: () => NoInfer<Present<A>>
  ): <Key extends PropertyKey, I, R>(
    self: PropertySignature<"?:", A, Key, "?:", I, false, R>
  ) => PropertySignature<":", Present<A>, Key, "?:", I, false, R>
  <A, Key extends PropertyKey, I, R>(
    self: PropertySignature<"?:", A, Key, "?:", I, false, R>,
    defaultValue: () => NoInfer<Present<A>>
  ): PropertySignature<":", Present<A>, Key, "?:", I, false, R>
} = dual(2, (self: Field, defaultValue: () => unknown) => {
  const ast = twoSided(self.ast)
  const decode = (field: Option<unknown>): Option<unknown> => {
    const found = ast.decode(field)
    return found._tag === "Some" && found.value !== undefined ? found : some(defaultValue())
  }
  const to = { ...ast.to, type: withoutUndefined(ast.to.type), isOptional: false }
  return convertedField({ ...ast, to, decode })
})

interface Defaults<A> {
  constructor: () => NoInfer<Present<A>>
  decoding: () => NoInfer<Present<A>>
}

/** Gives the field one default for decoding and another for constructors. */
export const withDefaults: {
  <A>(
    defaults: Defaults<A>
  ): <Key extends PropertyKey, I, R>(
    self: PropertySignature<"?:", A, Key, "?:", I, boolean, R>
  ) => PropertySignature<":", Present<A>, Key, "?:", I, true, R>
  <A, Key extends PropertyKey, I, R>(
    self: PropertySignature<"?:", A, Key, "?:", I, boolean, R>,
    defaults: Defaults<A>
  ): PropertySignature<":", Present<A>, Key, "?:", I, true, R>
} = dual(2, (self: any, defaults: Defaults<any>): any =>
  withConstructorDefault(withDecodingDefault(self, defaults.decoding), defaults.constructor)
)
