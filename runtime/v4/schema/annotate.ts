// Tangled from content/book/v4/schema/annotations.mdx (423e08f0)
import type { Annotations } from "./annotation-types.ts"
import { noted, TypeId } from "./build.ts"
import { notesOf } from "./expected.ts"
import { atEnd, endOf } from "./tree.ts"
import type { Constraint, Top } from "./types.ts"

/** Whether `value` is an Effect 4 schema. */
export const isSchema = (value: unknown): value is Top =>
  typeof value === "function" && TypeId in value

/** Annotates the decoded side, or its last check. */
export const annotate =
  <S extends Top>(annotations: Annotations.Bottom<S["Type"]>) =>
  (self: S): S["Rebuild"] =>
    self.annotate(annotations)

/** Annotates the encoded side, or its last check. */
export const annotateEncoded =
  <S extends Top>(annotations: Annotations.Bottom<S["Encoded"]>) =>
  (self: S): S["Rebuild"] =>
    self.rebuild(atEnd(self.ast, "from", (end) => noted(end, annotations)))

/** Annotates the key or element that will hold the schema. */
export const annotateKey =
  <S extends Top>(annotations: Annotations.Key<S["Type"]>) =>
  (self: S): S["Rebuild"] =>
    self.annotateKey(annotations)

/** The annotations of the decoded side's last check or, if it has no check, its own. */
export const resolveAnnotations = <S extends Constraint>(
  schema: S
): Annotations.Bottom<S["Type"]> | undefined => {
  const end = endOf(schema.ast, "to")
  const group = end.check?.group
  if (!group) return notesOf(end)
  return Object.keys(group).length > 0 ? group : undefined
}
