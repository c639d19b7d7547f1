// Tangled from content/book/v4/schema/annotations.mdx (39f13131)
import type { Equivalence } from "../../data/equivalence.ts"
import type { Link } from "./getter.ts"
import type { Codec, Constraint } from "./types.ts"

/** What can be attached to schemas, keys, checks and issues. */
export declare namespace Annotations {
  /** Any annotations. */
  interface Annotations {
    readonly [name: string]: unknown
  }
  /** Descriptions, which JSON Schema repeats. */
  interface Augment extends Annotations {
    /** What follows "Expected" in an error. */
    readonly expected?: string | undefined
    readonly title?: string | undefined
    readonly description?: string | undefined
    readonly documentation?: string | undefined
    readonly readOnly?: boolean | undefined
    readonly writeOnly?: boolean | undefined
    readonly format?: string | undefined
  }
  /** Descriptions, and sample values of `T`. */
  interface Documentation<T> extends Augment {
    readonly default?: T | undefined
    readonly examples?: ReadonlyArray<T> | undefined
  }
  /** The annotations of a key or an element. */
  interface Key<T> extends Documentation<T> {
    readonly messageMissingKey?: string | undefined
  }
  /** The annotations of any schema. */
  interface Bottom<T, _Parameters = readonly []> extends Documentation<T> {
    readonly message?: string | undefined
    readonly messageUnexpectedKey?: string | undefined
    readonly identifier?: string | undefined
  }
  /** The annotations of a declaration, which can say how to derive things from its parameters `P`. */
  interface Declaration<T, P extends ReadonlyArray<Constraint> = readonly []> extends Bottom<T> {
    readonly toCodec?:
      | ((parameters: { readonly [K in keyof P]: Codec<P[K]["Encoded"]> }) => Link)
      | undefined
    readonly toCodecJson?:
      | ((parameters: { readonly [K in keyof P]: Codec<P[K]["Encoded"]> }) => Link | undefined)
      | undefined
    readonly toEquivalence?:
      | ((parameters: { readonly [K in keyof P]: Equivalence<P[K]["Type"]> }) => Equivalence<T>)
      | undefined
    readonly toFormatter?:
      | ((parameters: { readonly [K in keyof P]: (value: P[K]["Type"]) => string }) => (
          value: T
        ) => string)
      | undefined
  }
  /** The annotations of a check. */
  interface Filter extends Augment {
    readonly message?: string | undefined
    readonly identifier?: string | undefined
    /** The JSON Schema keywords that say the same, for a value of the JSON type `type`. */
    readonly toJsonSchema?: ((context: { readonly type: string | undefined }) => object) | undefined
  }
  /** The annotations of an issue. */
  interface Issue extends Annotations {
    readonly message?: string | undefined
    readonly expected?: string | undefined
  }
}
