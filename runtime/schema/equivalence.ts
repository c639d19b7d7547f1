// Tangled from content/book/schema/equivalence.mdx (e3ef668a)
import { areEqual } from "../core/equal.ts"
import type { Equivalence } from "../data/equivalence.ts"
import { value as reveal } from "../data/redacted.ts"
import { EquivalenceAnnotationId } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { declaredOf } from "./ast/built-in.ts"
import type { TypeLiteral } from "./ast/composites.ts"
import type { Declaration } from "./ast/wrappers.ts"
import { atPosition, guardOf, keysFor, type Path, underivable } from "./derive.ts"
import { ownKey } from "./interpreter/struct.ts"
import type { Schema } from "./schema-type.ts"

type Same = Equivalence<any>

const inOrder =
  (same: Same): Same =>
  (self, that) => {
    const [left, right] = [[...self], [...that]]
    return left.length === right.length && left.every((item, i) => same(item, right[i]))
  }

const inAnyOrder =
  (same: Same, keyOf: (member: any) => unknown): Same =>
  (self, that) => {
    const unpaired = new Map([...that].map((member) => [keyOf(member), member]))
    const pair = (member: unknown, key: unknown): boolean =>
      unpaired.has(key) && same(member, unpaired.get(key)) && unpaired.delete(key)
    const search = (member: unknown): boolean => {
      for (const key of unpaired.keys()) if (pair(member, key)) return true
      return false
    }
    return (
      [...self].filter((member) => !pair(member, keyOf(member))).every(search) &&
      unpaired.size === 0
    )
  }

const ofDeclaration = (ast: Declaration, [first, second]: Array<Same>): Same => {
  switch (declaredOf(ast)?.kind) {
    case "Date":
      return (a, b) => a.getTime() === b.getTime()
    case "URL":
      return (a, b) => a.href === b.href
    case "Uint8Array":
      return inOrder(areEqual)
    case "Option":
      return (a, b) => a._tag === b._tag && (a._tag === "None" || first(a.value, b.value))
    case "Either":
      return (a, b) =>
        a._tag === b._tag && (a._tag === "Right" ? first(a.right, b.right) : second(a.left, b.left))
    case "Redacted":
      return (a, b) => first(reveal(a), reveal(b))
    case "Chunk":
    case "NonEmptyChunk":
    case "List":
      return inOrder(first)
    case "Set":
    case "HashSet":
      return inAnyOrder(first, (member) => member)
    case "Map":
    case "HashMap":
      return inAnyOrder(
        (a, b) => first(a[0], b[0]) && second(a[1], b[1]),
        (entry) => entry[0]
      )
    case "Class":
    case "Data":
      return first
    default:
      return areEqual
  }
}

const ofStruct = (ast: TypeLiteral, path: Path): Same => {
  const fields = ast.propertySignatures.map((field) => ({
    ...field,
    same: equivalenceOf(field.type, [...path, field.name])
  }))
  const indexes = ast.indexSignatures.map((index) => ({
    index,
    same: equivalenceOf(index.type, path)
  }))
  if (fields.length + indexes.length === 0) return areEqual
  const named = new Set(fields.map(({ name }) => ownKey(name)))
  return (a, b) =>
    fields.every(({ name, isOptional, same }) =>
      isOptional && !(Object.hasOwn(a, name) && Object.hasOwn(b, name))
        ? Object.hasOwn(a, name) === Object.hasOwn(b, name)
        : same(a[name], b[name])
    ) &&
    indexes.every(({ index, same }) => {
      const keys = keysFor(index, a)
      const agrees = (key: string | symbol): boolean =>
        named.has(key) || (Object.hasOwn(b, key) && same(a[key], b[key]))
      return keys.length === keysFor(index, b).length && keys.every(agrees)
    })
}

export const equivalenceOf = (ast: AST, path: Path = []): Same => {
  const of = (child: AST): Same => equivalenceOf(child, path)
  const custom = ast.annotations[EquivalenceAnnotationId] as
    | ((...parts: Array<Same>) => Same)
    | undefined
  if (custom) {
    const parts =
      ast._tag === "Declaration" ? ast.typeParameters : ast._tag === "Refinement" ? [ast.from] : []
    return custom(...parts.map(of))
  }
  switch (ast._tag) {
    case "NeverKeyword":
      throw underivable("Unsupported schema", "Cannot build an Equivalence", path, ast)
    case "Refinement":
      return of(ast.from)
    case "Transformation":
      return of(ast.to)
    case "Suspend": {
      let same: Same | undefined
      return (a, b) => (same ??= of(ast.f()))(a, b)
    }
    case "Declaration":
      // A parameter may be `never`, as in an Either that cannot fail.
      return ofDeclaration(
        ast,
        ast.typeParameters.map((each) => (each._tag === "NeverKeyword" ? areEqual : of(each)))
      )
    case "TypeLiteral":
      return ofStruct(ast, path)
    case "TupleType": {
      const leading = ast.elements.map(({ type }, i) => equivalenceOf(type, [...path, i]))
      const rest = ast.rest.map(({ type }) => of(type))
      return (a: Array<unknown>, b) =>
        a.length === b.length &&
        a.every((item, i) => atPosition(leading, rest, i, a.length)?.(item, b[i]) ?? true)
    }
    case "Union": {
      const members = ast.types.map((member) => ({ has: guardOf(member), same: of(member) }))
      return (a, b) => (members.find(({ has }) => has(a) && has(b))?.same ?? areEqual)(a, b)
    }
    default:
      return areEqual
  }
}

/** Compares two decoded values part by part. An `equivalence` annotation overrides a part. */
export const equivalence = <A, I, R>(schema: Schema<A, I, R>): Equivalence<A> =>
  equivalenceOf(schema.ast)
