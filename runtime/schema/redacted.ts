// Tangled from content/book/schema/redacted.mdx (8d0cfd86)
import { identity } from "../core/function.ts"
import * as Secret from "../data/redacted.ts"
import { repack } from "./connect.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { censor } from "./formatter.ts"
import { builtIn, container } from "./native.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { review } from "./secrecy.ts"
import { typeSchema } from "./sides.ts"
import type { transform } from "./transform.ts"

/** A schema for a Redacted on both sides. */
export interface RedactedFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  RedactedFromSelf<S>,
  Secret.Redacted<Schema.Type<S>>,
  Secret.Redacted<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a Redacted, and decodes the secret in it. Error messages do not show the secret. */
export const RedactedFromSelf = <S extends Schema.Any>(value: S): RedactedFromSelf<S> => {
  censor.review = review
  const contents = {
    accepts: Secret.isRedacted,
    shape: identity,
    open: Secret.value,
    close: Secret.make
  }
  return container([value], [contents], {
    ...builtIn("Redacted"),
    description: "Redacted(<redacted>)"
  })
}

/** A schema for a Redacted that is encoded as its secret. */
export interface Redacted<S extends Schema.Any> extends transform<
  S,
  RedactedFromSelf<SchemaClass<Schema.Type<S>>>
> {}

/** Decodes a value and hides it, from error messages too. Encoding reveals it. */
export const Redacted = <S extends Schema.Any>(value: S): Redacted<S> =>
  repack(value, RedactedFromSelf(typeSchema(value)), Secret.make, Secret.value)
