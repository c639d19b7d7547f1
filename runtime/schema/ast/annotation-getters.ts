// Tangled from content/book/schema/annotations.mdx (1ac3887e)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import * as Key from "./annotations.ts"
import type { Annotated, MessageAnnotation } from "./annotations.ts"

/** The annotation under `key`, if the node has one. */
export const getAnnotation: {
  <A>(key: symbol): (annotated: Annotated) => Option<A>
  <A>(annotated: Annotated, key: symbol): Option<A>
} = dual(2, ({ annotations }: Annotated, key: symbol) =>
  Object.hasOwn(annotations, key) ? some(annotations[key]) : none()
)

/** The schema's name. */
export const getIdentifierAnnotation = getAnnotation<string>(Key.IdentifierAnnotationId)
/** The schema's short label. */
export const getTitleAnnotation = getAnnotation<string>(Key.TitleAnnotationId)
/** The phrase that says what the schema accepts. */
export const getDescriptionAnnotation = getAnnotation<string>(Key.DescriptionAnnotationId)
/** The schema's longer documentation. */
export const getDocumentationAnnotation = getAnnotation<string>(Key.DocumentationAnnotationId)
/** The schema's sample values. */
export const getExamplesAnnotation = getAnnotation<readonly [unknown, ...Array<unknown>]>(
  Key.ExamplesAnnotationId
)
/** The default that documentation shows. */
export const getDefaultAnnotation = getAnnotation<unknown>(Key.DefaultAnnotationId)
/** The schema's fragment of JSON Schema. */
export const getJSONSchemaAnnotation = getAnnotation<object>(Key.JSONSchemaAnnotationId)
/** The value that says which filter or declaration the node is. */
export const getSchemaIdAnnotation = getAnnotation<string | symbol>(Key.SchemaIdAnnotationId)
/** The schema's brands, in the order they were added. */
export const getBrandAnnotation = getAnnotation<
  readonly [string | symbol, ...Array<string | symbol>]
>(Key.BrandAnnotationId)
/** The schema's custom message. */
export const getMessageAnnotation = getAnnotation<MessageAnnotation>(Key.MessageAnnotationId)
