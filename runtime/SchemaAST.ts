// Tangled from content/book/schema/ast.mdx (9ccc9cb9)
export * from "./schema/ast/annotation-getters.ts"
export {
  type Annotated,
  type Annotations,
  annotations,
  BrandAnnotationId,
  DefaultAnnotationId,
  DescriptionAnnotationId,
  DocumentationAnnotationId,
  ExamplesAnnotationId,
  IdentifierAnnotationId,
  JSONSchemaAnnotationId,
  type MessageAnnotation,
  MessageAnnotationId,
  type MissingMessageAnnotation,
  SchemaIdAnnotationId,
  TitleAnnotationId
} from "./schema/ast/annotations.ts"
export type * from "./schema/ast/annotation-types.ts"
export * from "./schema/ast/ast.ts"
export {
  IndexSignature,
  type Members,
  OptionalType,
  type Parameter,
  PropertySignature,
  TupleType,
  Type,
  TypeLiteral,
  Union
} from "./schema/ast/composites.ts"
export {
  type AnyKeyword,
  anyKeyword,
  type BigIntKeyword,
  bigIntKeyword,
  type BooleanKeyword,
  booleanKeyword,
  Enums,
  Literal,
  type LiteralValue,
  type NeverKeyword,
  neverKeyword,
  type NumberKeyword,
  numberKeyword,
  type ObjectKeyword,
  objectKeyword,
  type StringKeyword,
  stringKeyword,
  type SymbolKeyword,
  symbolKeyword,
  type UndefinedKeyword,
  undefinedKeyword,
  UniqueSymbol,
  type UnknownKeyword,
  unknownKeyword,
  type VoidKeyword,
  voidKeyword
} from "./schema/ast/leaves.ts"
export { getPropertySignatures, keyof, omit, pick } from "./schema/ast/select.ts"
export { mutable, partial, required } from "./schema/ast/modifiers.ts"
export { encodedAST, encodedBoundAST, typeAST } from "./schema/ast/sides.ts"
export {
  getTemplateLiteralRegExp,
  TemplateLiteral,
  TemplateLiteralSpan
} from "./schema/ast/template.ts"
export {
  type ComposeTransformation,
  composeTransformation,
  Declaration,
  FinalTransformation,
  PropertySignatureTransformation,
  Refinement,
  Suspend,
  Transformation,
  type TransformationKind,
  TypeLiteralTransformation
} from "./schema/ast/wrappers.ts"
