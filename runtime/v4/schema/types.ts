// Tangled from content/book/v4/schema/types.mdx (35065412)
import type { Effect } from "../../core/effect-type.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Option } from "../../data/option/option.ts"
import type { AST } from "../../schema/ast/ast.ts"
import type { Annotations } from "./annotation-types.ts"
import type { Check } from "./filter.ts"
import type { Issue } from "./issue.ts"
import type { ParseOptions } from "./tree.ts"

/** Whether a key may be absent. */
export type Optionality = "required" | "optional"
/** Whether a key may be assigned to. */
export type Mutability = "readonly" | "mutable"
/** Whether `make` can supply a key's value. */
export type ConstructorDefault = "no-default" | "with-default"

/** The least that a function can ask of a schema: its tree and its types. */
export interface Constraint {
  readonly "~effect/Schema/Schema": "~effect/Schema/Schema"
  readonly ast: AST
  readonly Type: unknown
  readonly Encoded: unknown
  readonly DecodingServices: unknown
  readonly EncodingServices: unknown
  /** What `make` takes. */
  readonly "~type.make.in": unknown
  /** What the `make` of a container takes for this part. */
  readonly "~type.make": unknown
  readonly "~type.optionality": Optionality
  readonly "~type.mutability": Mutability
  readonly "~type.constructor.default": ConstructorDefault
  readonly "~encoded.optionality": Optionality
  readonly "~encoded.mutability": Mutability
}

/** A schema that decodes to `T` with the services `RD`. */
export interface ConstraintDecoder<out T, out RD = never> extends Constraint {
  readonly Type: T
  readonly DecodingServices: RD
}

/** A schema that encodes to `E` with the services `RE`. */
export interface ConstraintEncoder<out E, out RE = never> extends Constraint {
  readonly Encoded: E
  readonly EncodingServices: RE
}

/** A schema that decodes `E` to `T` with the services `RD`, and encodes with `RE`. */
export interface ConstraintCodec<
  out T,
  out E = T,
  out RD = never,
  out RE = never
> extends ConstraintDecoder<T, RD> {
  readonly Encoded: E
  readonly EncodingServices: RE
}

/** How `make` validates. */
export interface MakeOptions {
  readonly parseOptions?: ParseOptions | undefined
  /** Skips checks. Types are still tested, and defaults still apply. */
  readonly disableChecks?: boolean | undefined
}

export interface Methods<out Rebuild> extends Constraint, Pipeable {
  readonly Rebuild: Rebuild
  /** A copy with more annotations. After a check, they go on that check. */
  annotate(annotations: Annotations.Bottom<this["Type"]>): this["Rebuild"]
  /** A copy with annotations for the key or element that will hold it. */
  annotateKey(annotations: Annotations.Key<this["Type"]>): this["Rebuild"]
  /** A copy whose decoded values must also pass these checks. */
  check(...checks: readonly [Check<this["Type"]>, ...Array<Check<this["Type"]>>]): this["Rebuild"]
  /** A schema with the same members and another tree. */
  rebuild(ast: AST): this["Rebuild"]
  /** Fills in constructor defaults and validates. Throws an error whose `cause` is the issue. */
  make(input: this["~type.make.in"], options?: MakeOptions): this["Type"]
  /** As `make`, with `None` for an invalid input. */
  makeOption(input: this["~type.make.in"], options?: MakeOptions): Option<this["Type"]>
  /** As `make`, in an effect that fails with the issue. */
  makeEffect(input: this["~type.make.in"], options?: MakeOptions): Effect<this["Type"], Issue>
  /**
   * The beta's spelling of `make`.
   * @deprecated Use `make`.
   */
  makeUnsafe(input: this["~type.make.in"], options?: MakeOptions): this["Type"]
}

/** Any schema. */
export interface Top extends Methods<Top> {
  new (_: never): {}
}

/** A schema whose decoded values are `T`. */
export interface Schema<out T> extends Top {
  readonly Type: T
  readonly Rebuild: Schema<T>
}

export declare namespace Schema {
  /** The decoded type of `S`. */
  type Type<S> = S extends { readonly Type: infer T } ? T : never
}

/** A schema that decodes `E` to `T` with the services `RD`, and encodes with `RE`. */
export interface Codec<out T, out E = T, out RD = never, out RE = never> extends Schema<T> {
  readonly Encoded: E
  readonly DecodingServices: RD
  readonly EncodingServices: RE
  readonly Rebuild: Codec<T, E, RD, RE>
}

/** A codec of which only the decoding is known. */
export interface Decoder<out T, out RD = never> extends Codec<T, unknown, RD, unknown> {
  readonly Rebuild: Decoder<T, RD>
}

/** A codec of which only the encoding is known. */
export interface Encoder<out E, out RE = never> extends Codec<unknown, E, unknown, RE> {
  readonly Rebuild: Encoder<E, RE>
}

export declare namespace Codec {
  /** The encoded type of `S`. */
  type Encoded<S> = S extends { readonly Encoded: infer E } ? E : never
  /** The services that decoding with `S` needs. */
  type DecodingServices<S> = S extends { readonly DecodingServices: infer R } ? R : never
  /** The services that encoding with `S` needs. */
  type EncodingServices<S> = S extends { readonly EncodingServices: infer R } ? R : never
}

export interface Keyed<
  out Rebuild,
  out TO extends Optionality = "required",
  out EO extends Optionality = "required",
  out TM extends Mutability = "readonly",
  out EM extends Mutability = "readonly",
  out D extends ConstructorDefault = "no-default"
> extends Methods<Rebuild> {
  readonly "~type.optionality": TO
  readonly "~encoded.optionality": EO
  readonly "~type.mutability": TM
  readonly "~encoded.mutability": EM
  readonly "~type.constructor.default": D
}

export interface Extendable {
  new (_: never): {}
}

export interface Container<out Rebuild, out Part extends Constraint>
  extends Keyed<Rebuild>, Extendable {
  readonly DecodingServices: Part["DecodingServices"]
  readonly EncodingServices: Part["EncodingServices"]
  readonly "~type.make.in": this["~type.make"]
}

export interface Leaf<
  out Rebuild,
  out T,
  out E = T,
  out Part extends Constraint = never
> extends Container<Rebuild, Part> {
  readonly Type: T
  readonly Encoded: E
  readonly "~type.make": T
}

export interface Around<
  out S extends Constraint,
  out Rebuild,
  out TO extends Optionality = S["~type.optionality"],
  out EO extends Optionality = S["~encoded.optionality"],
  out TM extends Mutability = S["~type.mutability"],
  out EM extends Mutability = S["~encoded.mutability"],
  out D extends ConstructorDefault = S["~type.constructor.default"]
>
  extends Keyed<Rebuild, TO, EO, TM, EM, D>, Extendable {
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly "~type.make.in": S["~type.make.in"]
  readonly schema: S
}

export interface Wrapper<
  out S extends Constraint,
  out Rebuild,
  out TO extends Optionality = S["~type.optionality"],
  out EO extends Optionality = S["~encoded.optionality"],
  out TM extends Mutability = S["~type.mutability"],
  out EM extends Mutability = S["~encoded.mutability"],
  out D extends ConstructorDefault = S["~type.constructor.default"]
> extends Around<S, Rebuild, TO, EO, TM, EM, D> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
  readonly "~type.make": S["~type.make"]
}

export interface OneSided<S extends Constraint, Rebuild, Side extends "type" | "encoded">
  extends
    Keyed<
      Rebuild,
      S[`~${Side}.optionality`],
      S[`~${Side}.optionality`],
      S[`~${Side}.mutability`],
      S[`~${Side}.mutability`],
      S["~type.constructor.default"]
    >,
    Extendable {
  readonly DecodingServices: never
  readonly EncodingServices: never
  readonly schema: S
}

/** The three types that a container works out from those of its parts. */
export type View = "Type" | "Encoded" | "~type.make"

/** A schema that may be left out, in the view `V`. */
export type MayBeAbsent<V extends View> = V extends "Encoded"
  ? { readonly "~encoded.optionality": "optional" }
  : | { readonly "~type.optionality": "optional" }
    | (V extends "Type" ? never : { readonly "~type.constructor.default": "with-default" })
