// Tangled from content/book/v4/values.mdx (0587c032)
export {
  and,
  hasProperty,
  isBoolean,
  isError,
  isNotNull,
  isNotNullable as isNotNullish,
  isNotUndefined,
  isNullable as isNullish,
  isNumber,
  isObject as isObjectKeyword,
  isRecord as isObject,
  isString,
  isTagged,
  not,
  or,
  type Predicate,
  type Refinement
} from "../data/predicate.ts"
