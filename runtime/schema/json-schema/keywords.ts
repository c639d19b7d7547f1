// Tangled from content/book/schema/json-schema-keywords.mdx (0008cf37)
import * as Key from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { runnerOf } from "../dispatch.ts"
import { Halt } from "../outcome.ts"
import { encoding } from "../parse-now.ts"
import type { Json } from "./definitions.ts"

export type Target = "jsonSchema7" | "jsonSchema2019-09" | "jsonSchema2020-12" | "openApi3.1"

const survives = (keyword: string, old: any, next: any): boolean => {
  if (/^(min|exclusiveMin)/.test(keyword)) return old > next
  if (/^(max|exclusiveMax)/.test(keyword)) return old < next
  return old !== undefined && old !== next && /^(pattern|multipleOf|not|enum|const)$/.test(keyword)
}

/** A schema for the values that satisfy both `json` and `keywords`. */
export const constrained = (json: Json, keywords: Json, target: Target): Json => {
  if (Object.keys(keywords).length === 0) return json
  const { $ref, ...others } = json
  const base = $ref && target === "jsonSchema7" ? { ...others, allOf: [{ $ref }] } : json
  const displaced = Object.keys(keywords).filter((key) => survives(key, base[key], keywords[key]))
  const allOf = [
    ...displaced.map((key) => ({ [key]: base[key] })),
    ...(keywords.allOf ?? []),
    ...(base.allOf ?? [])
  ]
  return { ...base, ...keywords, ...(allOf.length > 0 && { allOf }) }
}

const isJson = (value: any, above: Array<unknown> = []): boolean => {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)
  if (value === null) return true
  const isPlain =
    Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return (
    isPlain &&
    !above.includes(value) &&
    Object.values(value).every((each) => isJson(each, [...above, value]))
  )
}

/** `json` with the documentation of `notes`, whose sample values are of the node `type`.
 * Without a `target`, a reference is wrapped as every dialect can read it. */
export const documented = (
  json: Json,
  notes: Key.Annotated,
  type: AST,
  target: Target = "jsonSchema7"
): Json => {
  const { annotations } = notes
  const encoded = (samples: Array<unknown>): Array<unknown> =>
    samples
      .map((sample) => runnerOf(type, encoding)(sample))
      .filter((each) => !(each instanceof Halt) && isJson(each))
  const primitive =
    notes === type && /^(String|Number|Boolean)Keyword$/.exec(type._tag)?.[1].toLowerCase()
  const title = annotations[Key.TitleAnnotationId]
  const description = annotations[Key.DescriptionAnnotationId]
  const defaults =
    Key.DefaultAnnotationId in annotations ? encoded([annotations[Key.DefaultAnnotationId]]) : []
  const examples = encoded((annotations[Key.ExamplesAnnotationId] as Array<unknown>) ?? [])
  const keywords = {
    ...(description !== undefined && description !== `a ${primitive}` && { description }),
    ...(title !== undefined && title !== primitive && { title }),
    ...(defaults.length > 0 && { default: defaults[0] }),
    ...(examples.length > 0 && { examples })
  }
  return constrained(json, keywords, target)
}
