// Tangled from content/book/effect/config/errors.mdx (d8e1154e)
export {
  And,
  type ConfigError,
  InvalidData,
  isConfigError,
  isInvalidData,
  isMissingData,
  isMissingDataOnly,
  MissingData,
  Or
} from "./effect/config/error.ts"
