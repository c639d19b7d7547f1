// Tangled from content/book/schema/collections.mdx (507517ef)
import { isEqual } from "../core/equal.ts"
import { identity } from "../core/function.ts"
import { array, struct } from "../data/data/struct.ts"
import { BuiltInAnnotationId } from "./ast/built-in.ts"
import { repack } from "./connect.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { container } from "./native.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import type { transform } from "./transform.ts"

type Plain = Readonly<Record<string, unknown>> | ReadonlyArray<unknown>
type OfPlain<S, A, I> = S & Schema<A & Schema.Type<S>, I & Schema.Encoded<S>, Schema.Context<S>>

const comparable = (plain: any): unknown => (Array.isArray(plain) ? array(plain) : struct(plain))

/** A schema for a struct or an array that is compared by content, on both sides. */
export interface DataFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  DataFromSelf<S>,
  Schema.Type<S>,
  Schema.Encoded<S>,
  [S]
> {}

/** Accepts a struct or an array that is `Equal`, and keeps it so. */
export const DataFromSelf = <S extends Schema.Any, A extends Plain, I extends Plain>(
  value: OfPlain<S, A, I>
): DataFromSelf<S> =>
  container([value], [{ accepts: isEqual, shape: identity, open: identity, close: comparable }], {
    [BuiltInAnnotationId]: { kind: "Data" },
    description: `Data<${value}>`
  })

/** A schema for a struct or an array that is compared by content once it is decoded. */
export interface Data<S extends Schema.Any> extends transform<
  S,
  DataFromSelf<SchemaClass<Schema.Type<S>>>
> {}

/** Decodes a plain struct or array to one that is `Equal` to any other with equal fields. */
export const Data = <S extends Schema.Any, A extends Plain, I extends Plain>(
  value: OfPlain<S, A, I>
): Data<S> =>
  repack(value, DataFromSelf(typeSchema<any, any, unknown>(value)), comparable, (data) =>
    Array.isArray(data) ? Array.from(data) : { ...data }
  )
