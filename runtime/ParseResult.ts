// Tangled from content/book/schema/parse-result.mdx (10665fdd)
export * from "./schema/decode-issue.ts"
export {
  decodeUnknownOption,
  decodeUnknownSync,
  encodeUnknownSync,
  is,
  validateSync
} from "./schema/decode.ts"
export {
  ArrayFormatter,
  type ArrayFormatterIssue,
  type ParseResultFormatter,
  TreeFormatter
} from "./schema/formatter.ts"
export {
  Composite,
  Forbidden,
  isComposite,
  Missing,
  type ParseIssue,
  type Path,
  Pointer,
  Refinement,
  type SingleOrNonEmpty,
  Transformation,
  Type,
  Unexpected
} from "./schema/issue.ts"
export * from "./schema/parse-error.ts"
export * from "./schema/result.ts"
