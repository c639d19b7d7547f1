// Tangled from content/book/v4/schema/mixing.mdx (b5169b8d)
export * from "./schema/annotate.ts"
export type { Annotations } from "./schema/annotation-types.ts"
export * from "./schema/check.ts"
export * from "./schema/class.ts"
export {
  type $ReadonlyMap,
  type $ReadonlySet,
  Exit,
  HashMap,
  HashSet,
  Option,
  ReadonlyMap,
  ReadonlySet,
  Result
} from "./schema/containers.ts"
export * from "./schema/conversions.ts"
export * from "./schema/declare.ts"
export * from "./schema/decode-effect.ts"
export * from "./schema/decode-to.ts"
export * from "./schema/decode.ts"
export * from "./schema/defaults.ts"
export * from "./schema/derive.ts"
export { isSchemaError, SchemaError } from "./schema/error.ts"
export type { Check, FilterIssue, FilterOutput } from "./schema/filter.ts"
export * from "./schema/json-schema.ts"
export * from "./schema/json-value.ts"
export { toCodecJson } from "./schema/json.ts"
export * from "./schema/literal.ts"
export * from "./schema/mixing.ts"
export * from "./schema/modifiers.ts"
export * from "./schema/option-from.ts"
export * from "./schema/order-checks.ts"
export * from "./schema/primitives.ts"
export * from "./schema/record.ts"
export * from "./schema/redacted.ts"
export * from "./schema/sides.ts"
export * from "./schema/standard.ts"
export * from "./schema/struct.ts"
export * from "./schema/tag.ts"
export * from "./schema/template.ts"
export * from "./schema/text-checks.ts"
export type { ParseOptions } from "./schema/tree.ts"
export * from "./schema/tuple.ts"
export type {
  Codec,
  Constraint,
  ConstraintCodec,
  ConstraintDecoder,
  ConstraintEncoder,
  ConstructorDefault,
  Decoder,
  Encoder,
  MakeOptions,
  Mutability,
  Optionality,
  Schema,
  Top
} from "./schema/types.ts"
export * from "./schema/union.ts"
