// Tangled from content/book/v4/schema/mixing.mdx (e1e99458)
import { isSchema as isV3 } from "../../schema/basics.ts"
import { make } from "../../schema/make.ts"
import type { Schema as Schema3, SchemaClass } from "../../schema/schema-type.ts"
import { caring } from "./absent.ts"
import { build } from "./build.ts"
import type { Container, Constraint } from "./types.ts"

/** An Effect 3 schema, seen from Effect 4. */
export interface fromV3<A, I, R> extends Container<
  fromV3<A, I, R>,
  Constraint & { readonly DecodingServices: R; readonly EncodingServices: R }
> {
  readonly Type: A
  readonly Encoded: I
  readonly "~type.make": A
}

/** The Effect 4 schema that means what an Effect 3 schema does. Only Fiberbook has this. */
export const fromV3 = <A, I, R>(schema: Schema3<A, I, R>): fromV3<A, I, R> => {
  if (!isV3(schema as unknown))
    throw new TypeError(
      "Schema.fromV3 takes an Effect 3 schema, and not a property signature such as optional(...)"
    )
  return build(caring(schema.ast))
}

/** The Effect 3 schema that means what an Effect 4 schema does. Only Fiberbook has this. */
export const toV3 = <S extends Constraint>(
  schema: S &
    (S extends { readonly "~encoded.optionality": "optional" }
      ? "Make the key optional with Effect 3's optional"
      : unknown)
): SchemaClass<S["Type"], S["Encoded"], S["DecodingServices"] | S["EncodingServices"]> =>
  make(schema.ast)
