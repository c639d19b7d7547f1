// Tangled from content/book/schema/index.mdx (302034f7)
export * from "./schema/array-filters.ts"
export * from "./schema/basics.ts"
export * from "./schema/bigints.ts"
export * from "./schema/brand.ts"
export * from "./schema/bytes.ts"
export * from "./schema/classes.ts"
export * from "./schema/collections.ts"
export * from "./schema/config.ts"
export * from "./schema/data.ts"
export * from "./schema/dates.ts"
export * from "./schema/declare.ts"
export * from "./schema/decode-effect.ts"
export * from "./schema/decode.ts"
export * from "./schema/defect.ts"
export * from "./schema/durations.ts"
export * from "./schema/either.ts"
export { equivalence } from "./schema/equivalence.ts"
export * from "./schema/exit.ts"
export * from "./schema/extend.ts"
export { filter, type FilterIssue, type FilterOutput, type refine } from "./schema/filter.ts"
export * from "./schema/formats.ts"
export * from "./schema/literals.ts"
export { make } from "./schema/make.ts"
export * from "./schema/maps.ts"
export * from "./schema/number-filters.ts"
export * from "./schema/numbers.ts"
export * from "./schema/option.ts"
export * from "./schema/optional.ts"
export {
  Any,
  BigIntFromSelf,
  Boolean$ as Boolean,
  Never,
  Null,
  Number$ as Number,
  Object$ as Object,
  String$ as String,
  SymbolFromSelf,
  Undefined,
  Unknown,
  Void
} from "./schema/primitives.ts"
export * from "./schema/property-signature.ts"
export * from "./schema/redacted.ts"
export * from "./schema/reshape.ts"
export * from "./schema/schema-type.ts"
export * from "./schema/sets.ts"
export * from "./schema/sides.ts"
export * from "./schema/standard.ts"
export * from "./schema/string-filters.ts"
export * from "./schema/string-forms.ts"
export * from "./schema/strings.ts"
export type { IndexSignature } from "./schema/struct-types.ts"
export * from "./schema/struct.ts"
export * from "./schema/suspend.ts"
export * from "./schema/template-literal.ts"
export * from "./schema/transform-effect.ts"
export * from "./schema/transform.ts"
export * from "./schema/tuple.ts"
export * from "./schema/union.ts"
