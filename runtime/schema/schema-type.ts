// Tangled from content/book/schema/index.mdx (54fdc381)
import type { Effect } from "../core/effect-type.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { Concurrency, Covariant, Invariant } from "../core/types.ts"
import type { Annotations as Attached, MessageAnnotation } from "./ast/annotations.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import type { ParseIssue } from "./issue.ts"
import type * as FastCheck from "fast-check"

/** The key that marks a schema, or a field of one. */
export const TypeId: unique symbol = Symbol.for("effect/Schema")

/** The type of `TypeId`. */
export type TypeId = typeof TypeId

/** Flattens an intersection into one object type. */
export type Simplify<A> = { [K in keyof A]: A[K] } & {}

/** Flattens an intersection, and takes `readonly` off its fields. */
export type SimplifyMutable<A> = { -readonly [K in keyof A]: A[K] } & {}

/** Describes values of type `A` that are encoded as `I`, using the services `R` to convert. */
export interface Schema<in out A, in out I = A, out R = never>
  extends Schema.Variance<A, I, R>, Pipeable {
  /** For `typeof schema.Type`. It has no value. */
  readonly Type: A
  /** For `typeof schema.Encoded`. It has no value. */
  readonly Encoded: I
  /** For `typeof schema.Context`. It has no value. */
  readonly Context: R
  readonly ast: AST
  /** A copy with more annotations. */
  annotations(annotations: Annotations.GenericSchema<A>): Schema<A, I, R>
}

export declare namespace Schema {
  /** Carries the three type parameters. */
  interface Variance<A, I, R> {
    readonly [TypeId]: {
      readonly _A: Invariant<A>
      readonly _I: Invariant<I>
      readonly _R: Covariant<R>
    }
  }
  /** The decoded type of `S`. */
  type Type<S> = S extends Variance<infer A, infer _I, infer _R> ? A : never
  /** The encoded type of `S`. */
  type Encoded<S> = S extends Variance<infer _A, infer I, infer _R> ? I : never
  /** The services that `S` needs. */
  type Context<S> = S extends Variance<infer _A, infer _I, infer R> ? R : never
  /** The type to write on a variable that holds `asserts(schema)`. */
  type ToAsserts<S extends AnyNoContext> = (
    input: unknown,
    options?: ParseOptions
  ) => asserts input is Type<S>
  /** Any schema whose types are not `never`. */
  type Any = Schema<any, any, unknown>
  /** Any schema that needs no services. */
  type AnyNoContext = Schema<any, any, never>
  /** Any schema at all. */
  type All =
    | Any
    | Schema<any, never, unknown>
    | Schema<never, any, unknown>
    | Schema<never, never, unknown>
  /** `S` without what it remembers of its parts. */
  type AsSchema<S extends All> = Schema<Type<S>, Encoded<S>, Context<S>>
}

/** A schema that is still a `Self` after it is annotated. */
export interface Annotable<Self extends Schema<A, I, R>, A, I = A, R = never> extends Schema<
  A,
  I,
  R
> {
  annotations(annotations: Annotations.GenericSchema<A>): Self
}

export declare namespace Annotable {
  /** What annotating `S` gives. */
  type Self<S extends All> = ReturnType<S["annotations"]>
  /** Any annotable schema whose types are not `never`. */
  type Any = Annotable<any, any, any, unknown>
  /** Any annotable schema. */
  type All =
    | Any
    | Annotable<any, any, never, unknown>
    | Annotable<any, never, any, unknown>
    | Annotable<any, never, never, unknown>
}

/** An annotable schema that a class can extend, to give it a name that editors show. */
export interface AnnotableClass<
  Self extends Schema<A, I, R>,
  A,
  I = A,
  R = never
> extends Annotable<Self, A, I, R> {
  new (_: never): Schema.Variance<A, I, R>
}

/** A schema that remembers nothing of its parts. */
export interface SchemaClass<A, I = A, R = never> extends AnnotableClass<
  SchemaClass<A, I, R>,
  A,
  I,
  R
> {}

/** Whether `make` may skip validation. `true` is short for `{ disableValidation: true }`. */
export type MakeOptions = boolean | { readonly disableValidation?: boolean | undefined }

type Generating<A> = (fc: typeof FastCheck) => FastCheck.Arbitrary<A>
type Printing<A> = (value: A) => string
type Comparing<A> = (self: A, that: A) => boolean

/** What can be attached to schemas. */
export declare namespace Annotations {
  /** Documentation, which fields and elements take too. */
  interface Doc<A> extends Attached {
    readonly title?: string
    readonly description?: string
    readonly documentation?: string
    readonly examples?: readonly [A, ...Array<A>]
    readonly default?: A
  }
  /** The annotations of a schema for `A` that is built from schemas for the types `P`. */
  interface Schema<A, P extends ReadonlyArray<any> = readonly []> extends Doc<A> {
    readonly identifier?: string
    readonly message?: MessageAnnotation
    readonly schemaId?: string | symbol
    readonly typeConstructor?: { readonly _tag: string; [key: PropertyKey]: unknown }
    readonly jsonSchema?: object
    readonly arbitrary?: (
      ...parts: [...{ readonly [K in keyof P]: Generating<P[K]> }, context: any]
    ) => Generating<A>
    readonly pretty?: (...parts: { readonly [K in keyof P]: Printing<P[K]> }) => Printing<A>
    readonly equivalence?: (...parts: { readonly [K in keyof P]: Comparing<P[K]> }) => Comparing<A>
    readonly concurrency?: Concurrency | undefined
    readonly batching?: boolean | "inherit" | undefined
    readonly parseIssueTitle?: (issue: ParseIssue) => string | undefined
    readonly parseOptions?: ParseOptions
    readonly decodingFallback?: (issue: ParseIssue) => Effect<A, ParseIssue>
  }
  /** The annotations of a schema whose parts are not known. */
  interface GenericSchema<A> extends Schema<A> {
    readonly arbitrary?: (..._: any) => Generating<A>
    readonly pretty?: (..._: any) => Printing<A>
    readonly equivalence?: (..._: any) => Comparing<A>
  }
  /** The annotations of a filter that narrows `P` to `A`. */
  interface Filter<A, P = A> extends Schema<A, readonly [P]> {}
}
