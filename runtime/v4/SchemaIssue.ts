// Tangled from content/book/v4/schema/errors.mdx (7ee05e7c)
export {
  type CheckHook,
  defaultCheckHook,
  defaultLeafHook,
  type Formatter,
  type LeafHook,
  makeFormatterDefault,
  makeFormatterStandardSchemaV1
} from "./schema/formatter.ts"
export * from "./schema/issue.ts"
