// Tangled from content/book/schema/arbitrary.mdx (edbe9e8f)
import * as FastCheck from "fast-check"
import { ArbitraryAnnotationId } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { type Constraint, constraintOf } from "../ast/built-in.ts"
import type { TupleType, TypeLiteral } from "../ast/composites.ts"
import { typeAST } from "../ast/sides.ts"
import type { Refinement } from "../ast/wrappers.ts"
import { guardOf, underivable } from "../derive.ts"
import { ownKey } from "../interpreter/struct.ts"
import type { Schema } from "../schema-type.ts"
import { ofDeclaration } from "./built-ins.ts"
import {
  boundsOf,
  contextOf,
  type LazyArbitrary,
  MAX_DEPTH,
  type Place,
  repeated,
  type Values
} from "./context.ts"
import { soonestToEnd } from "./ending.ts"
import { ofLeaf } from "./leaves.ts"

const PATIENCE = 10_000
const DEEPEST = 20

const passing = (values: Values, ast: Refinement, { path }: Place): Values => {
  let misses = 0
  return values.filter((value) => {
    const passes = ast.filter(value, {}, ast)._tag === "None"
    misses = passes ? 0 : misses + 1
    if (misses < PATIENCE) return passes
    misses = 0
    const details = `A filter rejected ${PATIENCE} values in a row. Give it an "arbitrary" annotation`
    throw underivable("Cannot generate a value", details, path, ast)
  })
}

const inside = (place: Place, key: PropertyKey): Place => ({ ...place, path: [...place.path, key] })

const ofTuple = (ast: TupleType, place: Place, rules: Array<Constraint>): Values => {
  const { fc, depth } = place
  const { min = 0, max = Infinity } = boundsOf(rules)
  const required = ast.elements.filter((element) => !element.isOptional).length
  const fewest = Math.min(ast.elements.length, Math.max(required, min))
  const most = depth > MAX_DEPTH ? fewest : Math.max(fewest, Math.min(ast.elements.length, max))
  const leading = ast.elements.slice(0, most).map(({ type }, i) => valuesOf(type, inside(place, i)))
  const [middle, ...trailing] = ast.rest.map(
    ({ type }) =>
      () =>
        valuesOf(type, inside(place, most))
  )
  const fixed = most + trailing.length
  return fc
    .tuple(
      fc.integer({ min: fewest, max: most }),
      fc.tuple(...leading),
      middle
        ? repeated(place, middle, Math.max(0, min - fixed), Math.max(0, max - fixed))
        : fc.constant([]),
      fc.tuple(...trailing.map((values) => values()))
    )
    .map(([count, head, body, tail]) =>
      count < ast.elements.length ? head.slice(0, count) : [...head, ...body, ...tail]
    )
}

const ofStruct = (ast: TypeLiteral, place: Place): Values => {
  const { fc, depth } = place
  const named = new Set(ast.propertySignatures.map(({ name }) => ownKey(name)))
  const fields = ast.propertySignatures.map(({ name, type, isOptional }) => {
    if (isOptional && (depth > MAX_DEPTH || type._tag === "NeverKeyword")) return fc.constant([])
    const present = valuesOf(type, inside(place, name)).map((value) => [[name, value]])
    return isOptional ? fc.oneof(fc.constant([]), present) : present
  })
  const others = ast.indexSignatures.map((index) => {
    // A key may fall under another index signature too, whose values are narrower.
    const rivals = ast.indexSignatures
      .filter((other) => other !== index)
      .map(({ parameter, type }) => [guardOf(parameter), guardOf(type)])
    const fits = ([key, value]: [string, unknown]): boolean =>
      !named.has(key) && rivals.every(([claims, accepts]) => !claims(key) || accepts(value))
    const entry = (): Values =>
      fc.tuple(valuesOf(index.parameter, place), valuesOf(index.type, place))
    return repeated(place, entry).map((entries) => entries.filter(fits))
  })
  return fc
    .tuple<Array<any>>(...fields, ...others)
    .map((groups) => Object.fromEntries(groups.flat()))
}

const derived = (ast: AST, place: Place, rules: Array<Constraint>): Values => {
  const { fc, depth, path, unfolded } = place
  switch (ast._tag) {
    case "Refinement":
      return valuesOf(ast.from, place, rules)
    case "TupleType":
      return ofTuple(ast, place, rules)
    case "TypeLiteral":
      return ofStruct(ast, place)
    case "Declaration":
      return ofDeclaration(ast, place, rules, (child) => valuesOf(child, place))
    case "Union": {
      const possible = ast.types.filter((member) => member._tag !== "NeverKeyword")
      const members = depth > MAX_DEPTH ? soonestToEnd(possible) : possible
      return fc.oneof(...members.map((member) => valuesOf(member, place)))
    }
    case "Suspend": {
      if (depth > DEEPEST)
        throw underivable("Cannot generate a value", "The recursion never ends", path, ast)
      const known = (unfolded[depth] ??= new Map())
      if (!known.has(ast.f())) known.set(ast.f(), valuesOf(ast.f(), { ...place, depth: depth + 1 }))
      return known.get(ast.f())!
    }
    default:
      return ofLeaf(ast, place, rules)
  }
}

const rulesOf = (ast: AST): Array<Constraint> =>
  ast._tag === "Refinement" ? [constraintOf(ast) ?? [], rulesOf(ast.from)].flat() : []

/** `chain` holds the rules of the whole chain of filters, if `ast` is below its top. */
const valuesOf = (ast: AST, place: Place, chain?: Array<Constraint>): Values => {
  const rules = chain ?? rulesOf(ast)
  const custom = ast.annotations[ArbitraryAnnotationId] as
    | ((...parts: Array<unknown>) => LazyArbitrary<any>)
    | undefined
  const parts =
    ast._tag === "Declaration"
      ? ast.typeParameters.map((each) => () => valuesOf(each, place))
      : ast._tag === "Refinement" || chain
        ? [() => derived(ast, place, rules)]
        : []
  const values = custom
    ? custom(...parts, contextOf(ast, rules))(place.fc)
    : derived(ast, place, rules)
  return ast._tag === "Refinement" ? passing(values, ast, place) : values
}

/** A generator of the schema's decoded values, once it is given fast-check. */
export const makeLazy =
  <A, I, R>(schema: Schema<A, I, R>): LazyArbitrary<A> =>
  (fc) =>
    valuesOf(typeAST(schema.ast), { fc, path: [], depth: 0, unfolded: [] })

/** A generator of the schema's decoded values. Throws if a part needs an `arbitrary` annotation. */
export const make = <A, I, R>(schema: Schema<A, I, R>): FastCheck.Arbitrary<A> =>
  makeLazy(schema)(FastCheck)
