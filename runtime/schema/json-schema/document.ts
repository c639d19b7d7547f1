// Tangled from content/book/schema/json-schema.mdx (ab3875ec)
type JsonValue = string | number | boolean | null | Array<JsonValue> | { [key: string]: JsonValue }

/** The keywords that document a schema and do not constrain it. */
export interface JsonSchemaAnnotations {
  title?: string
  description?: string
  default?: JsonValue
  examples?: Array<JsonValue>
}

interface Marked<Name extends string> extends JsonSchemaAnnotations {
  $id: `/schemas/${Name}`
}

/** Accepts nothing. */
export interface JsonSchema7Never extends Marked<"never"> {
  not: {}
}
/** Accepts anything, for `Any`. */
export interface JsonSchema7Any extends Marked<"any"> {}
/** Accepts anything, for `Unknown`. */
export interface JsonSchema7Unknown extends Marked<"unknown"> {}
/** Accepts anything, for `Void`. */
export interface JsonSchema7Void extends Marked<"void"> {}
/** An object or an array, for `Object`. */
export interface JsonSchema7object extends Marked<"object"> {
  anyOf: [{ type: "object" }, { type: "array" }]
}
/** An object or an array, for a struct without fields. */
export interface JsonSchema7empty extends Marked<"%7B%7D"> {
  anyOf: [{ type: "object" }, { type: "array" }]
}
/** A reference to a definition. */
export interface JsonSchema7Ref extends JsonSchemaAnnotations {
  $ref: string
}
/** The value `null`. */
export interface JsonSchema7Null extends JsonSchemaAnnotations {
  type: "null"
}
/** A boolean. */
export interface JsonSchema7Boolean extends JsonSchemaAnnotations {
  type: "boolean"
}

type TextRules = { minLength?: number; maxLength?: number; pattern?: string }
type NumberRules = {
  minimum?: number
  exclusiveMinimum?: number
  maximum?: number
  exclusiveMaximum?: number
  multipleOf?: number
}

/** A string. */
export interface JsonSchema7String extends JsonSchemaAnnotations, TextRules {
  type: "string"
  format?: string
  contentMediaType?: string
  allOf?: Array<TextRules>
}
/** What numbers and integers have in common. */
export interface JsonSchema7Numeric extends JsonSchemaAnnotations, NumberRules {
  allOf?: Array<NumberRules>
}
/** A number. */
export interface JsonSchema7Number extends JsonSchema7Numeric {
  type: "number"
}
/** A whole number. */
export interface JsonSchema7Integer extends JsonSchema7Numeric {
  type: "integer"
}
/** One of some literals. */
export interface JsonSchema7Enum extends JsonSchemaAnnotations {
  type?: "string" | "number" | "boolean"
  enum: Array<string | number | boolean>
}
/** A value of an enum, whose names are the titles. */
export interface JsonSchema7Enums extends JsonSchemaAnnotations {
  $comment: "/schemas/enums"
  anyOf: Array<{ type: "string" | "number"; title: string; enum: [string | number] }>
}

/** An array or a tuple. */
export interface JsonSchema7Array extends JsonSchemaAnnotations {
  type: "array"
  items?: JsonSchema7 | Array<JsonSchema7> | false
  prefixItems?: Array<JsonSchema7>
  minItems?: number
  maxItems?: number
  additionalItems?: JsonSchema7 | boolean
}
/** A union. */
export interface JsonSchema7AnyOf extends JsonSchemaAnnotations {
  anyOf: Array<JsonSchema7>
}
/** A struct or a record. */
export interface JsonSchema7Object extends JsonSchemaAnnotations {
  type: "object"
  required: Array<string>
  properties: Record<string, JsonSchema7>
  additionalProperties?: boolean | JsonSchema7
  patternProperties?: Record<string, JsonSchema7>
  propertyNames?: JsonSchema7
}

/** Any part of a generated document. */
export type JsonSchema7 =
  | JsonSchema7Never
  | JsonSchema7Any
  | JsonSchema7Unknown
  | JsonSchema7Void
  | JsonSchema7object
  | JsonSchema7empty
  | JsonSchema7Ref
  | JsonSchema7Null
  | JsonSchema7String
  | JsonSchema7Number
  | JsonSchema7Integer
  | JsonSchema7Boolean
  | JsonSchema7Array
  | JsonSchema7Enum
  | JsonSchema7Enums
  | JsonSchema7AnyOf
  | JsonSchema7Object

/** A whole document, with its dialect and its definitions. */
export type JsonSchema7Root = JsonSchema7 & {
  $schema?: string
  $defs?: Record<string, JsonSchema7>
}
