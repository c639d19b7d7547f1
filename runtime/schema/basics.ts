// Tangled from content/book/schema/index.mdx (054116f1)
import { dual } from "../core/function.ts"
import { type Annotable, type Annotations, type Schema, TypeId } from "./schema-type.ts"

/** Whether `value` is a schema. */
export const isSchema = (value: unknown): value is Schema.Any =>
  typeof value === "function" && TypeId in value

/** The same schema, typed as a plain `Schema`. */
export const asSchema = <S extends Schema.All>(
  schema: S
): Schema<Schema.Type<S>, Schema.Encoded<S>, Schema.Context<S>> => schema as never

/** The schema's name as errors print it. */
export const format = <S extends Schema.All>(schema: S): string => String(schema.ast)

/** A copy of the schema with more annotations. */
export const annotations: {
  <S extends Annotable.All>(
    annotations: Annotations.GenericSchema<Schema.Type<S>>
  ): (self: S) => Annotable.Self<S>
  <S extends Annotable.All>(
    self: S,
    annotations: Annotations.GenericSchema<Schema.Type<S>>
  ): Annotable.Self<S>
} = dual(2, (self: Schema.Any, given: Annotations.GenericSchema<any>) => self.annotations(given))
