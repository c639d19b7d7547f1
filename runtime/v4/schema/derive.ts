// Tangled from content/book/v4/schema/derived.mdx (6089ec8e)
import type { Equivalence } from "../../data/equivalence.ts"
import { EquivalenceAnnotationId, PrettyAnnotationId } from "../../schema/ast/annotations.ts"
import { declaredOf } from "../../schema/ast/built-in.ts"
import { equivalenceOf } from "../../schema/equivalence.ts"
import { printerOf } from "../../schema/pretty.ts"
import { show } from "../../schema/show.ts"
import { equals } from "../data/equal.ts"
import { notesOf } from "./expected.ts"
import { change, mapTree, rewrite, type Tree, typeTree } from "./tree.ts"
import type { Constraint, Schema, Top } from "./types.ts"

type Print = (value: any) => string
type Derive<F> = (parameters: Array<F>) => F

/** Annotates each node with what the user gave under `name`, or else with what `usual` has for it. */
const annotating = <F>(
  id: symbol,
  name: string,
  usual: (ast: Tree) => Derive<F> | undefined
): ((ast: Tree) => Tree) => {
  const visit = rewrite((ast): Tree => {
    const derive = notesOf(ast)?.[name] ?? (id in ast.annotations ? undefined : usual(ast))
    const mapped = mapTree(ast, visit)
    return derive
      ? change(mapped, {
          annotations: { ...mapped.annotations, [id]: (...parts: Array<F>) => derive(parts) }
        })
      : mapped
  })
  return visit
}

const inFull: Print = (value) => show(value, Infinity)

const listing = (name: string, items: Iterable<unknown>, print: Print): string => {
  const texts = Array.from(items, (item) => print(item)).sort()
  return `${name}(${texts.length}) ${texts.length > 0 ? `{ ${texts.join(", ")} }` : "{}"}`
}

const printDeclared =
  (name: string | undefined): Derive<Print> =>
  ([first, second, third]) =>
  (value) => {
    if (name === "Option") return value._tag === "Some" ? `some(${first(value.value)})` : "none()"
    if (name === "Result")
      return value._tag === "Success"
        ? `success(${first(value.success)})`
        : `failure(${second(value.failure)})`
    if (name?.endsWith("Set")) return listing(name, value, first)
    if (name?.endsWith("Map"))
      return listing(name, value, ([key, held]) => `${first(key)} => ${second(held)}`)
    if (name !== "Exit") return inFull(value)
    if (value._tag === "Success") return `Exit.Success(${first(value.value)})`
    const reason: Print = ({ _tag, error, defect }) =>
      _tag === "Fail" ? `Fail(${second(error)})` : _tag === "Die" ? `Die(${third(defect)})` : _tag
    return `Exit.Failure(Cause([${value.cause.reasons.map(reason).join(", ")}]))`
  }

const forPrinting = annotating<Print>(PrettyAnnotationId, "toFormatter", (ast) => {
  if (ast._tag === "VoidKeyword" || ast._tag === "NeverKeyword")
    return () => () => ast._tag.replace("Keyword", "").toLowerCase()
  return ast._tag === "Declaration" && ast.notes && declaredOf(ast)?.kind !== "Class"
    ? printDeclared(ast.notes["~container"])
    : undefined
})

/** A function that prints the schema's decoded values on one line. */
export const toFormatter = <S extends Constraint>(schema: S): ((value: S["Type"]) => string) =>
  printerOf(forPrinting(typeTree(schema.ast)), [])

/** Replaces the schema's formatter, also where it is part of another. */
export const overrideToFormatter =
  <S extends Top>(toFormatter: () => (value: S["Type"]) => string) =>
  (self: S): S["Rebuild"] =>
    self.annotate({ toFormatter })

type Same = Equivalence<any>

const structurally: Derive<Same> = () => (a, b) => equals(a, b)

const sameResult: Derive<Same> =
  ([success, failure]) =>
  (a, b) =>
    a._tag === b._tag &&
    (a._tag === "Success" ? success(a.success, b.success) : failure(a.failure, b.failure))

const sameExit: Derive<Same> =
  ([value, error, defect]) =>
  (a, b) => {
    if (a._tag !== b._tag || a._tag === "Success")
      return a._tag === b._tag && value(a.value, b.value)
    const [ours, theirs] = [a.cause.reasons, b.cause.reasons]
    const agree = (x: any, y: any): boolean =>
      x._tag === y._tag &&
      (x._tag === "Fail"
        ? error(x.error, y.error)
        : x._tag === "Die"
          ? defect(x.defect, y.defect)
          : equals(x, y))
    return (
      ours.length === theirs.length &&
      ours.every((reason: unknown, i: number) => agree(reason, theirs[i]))
    )
  }

const forComparing = annotating<Same>(EquivalenceAnnotationId, "toEquivalence", (ast) => {
  const name = ast.notes?.["~container"]
  if (name === "Result" || name === "Exit") return name === "Result" ? sameResult : sameExit
  const isOpaque =
    ast._tag === "TypeLiteral"
      ? ast.propertySignatures.length + ast.indexSignatures.length === 0
      : /^(Unknown|Any|Object|Never|Number|Declaration)/.test(ast._tag) && !declaredOf(ast)
  return isOpaque ? structurally : undefined
})

/** Compares two decoded values part by part. */
export const toEquivalence = <T>(
  schema: Schema<T> | (Constraint & { readonly Type: T })
): Equivalence<T> => equivalenceOf(forComparing(typeTree(schema.ast)))

/** Replaces the schema's equivalence, also where it is part of another. */
export const overrideToEquivalence =
  <S extends Top>(toEquivalence: () => Equivalence<S["Type"]>) =>
  (self: S): S["Rebuild"] =>
    self.annotate({ toEquivalence })
