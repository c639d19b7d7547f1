// Tangled from content/book/v4/schema/keys.mdx (5e0cfdaa)
import { declaredOf } from "../../schema/ast/built-in.ts"
import {
  IndexSignature,
  OptionalType,
  PropertySignature,
  type TupleType,
  Type,
  TypeLiteral
} from "../../schema/ast/composites.ts"
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { amend } from "../../schema/ast/node.ts"
import type { Steer } from "../../schema/interpreter/node.ts"
import { setOwn } from "../../data/record/own.ts"
import { Composite, Missing, Unexpected } from "../../schema/issue.ts"
import { Halt, type Outcome, reject, whenKnown } from "../../schema/outcome.ts"
import { show } from "../../schema/show.ts"
import { ABSENT } from "./getter.ts"
import { change, isLink, isOptionalAt, steered, type Tree, unsteered } from "./tree.ts"
import type { Constraint } from "./types.ts"

const takesUndefined = (ast: Tree): boolean => {
  if (ast._tag === "Union") return ast.types.some(takesUndefined)
  if (ast._tag === "Refinement") return takesUndefined(ast.from)
  if (ast._tag === "Transformation") return takesUndefined(ast.from) || takesUndefined(ast.to)
  if (ast._tag === "Declaration") return !declaredOf(ast) && !ast.notes?.["~container"]
  return /^(Undefined|Void|Unknown|Any|Suspend)/.test(ast._tag)
}

const watchesKey = (ast: Tree): boolean =>
  isLink(ast) &&
  (isOptionalAt(ast, "from") !== isOptionalAt(ast, "to") ||
    /Optional/.test(ast.getters.decode._tag + ast.getters.encode._tag) ||
    watchesKey(ast.from) ||
    watchesKey(ast.to))

const needsCare = ({ type, isOptional }: OptionalType): boolean =>
  watchesKey(type) || (!isOptional && takesUndefined(type))

const positioned = <P extends OptionalType>(position: P): P => {
  const isOptional = isOptionalAt(position.type, "from")
  const base = "name" in position ? PropertySignature.prototype : OptionalType.prototype
  if (isOptional === isOptionalAt(position.type, "to"))
    return Object.assign(Object.create(base), position, { isOptional })
  const following = Object.create(base, {
    isOptional: {
      get(this: P): boolean {
        return isOptionalAt(this.type, "from")
      },
      set() {}
    }
  })
  return Object.assign(Object.create(following), position)
}

const lettingThrough = (ast: Tree): Tree =>
  isLink(ast) && watchesKey(ast)
    ? change(ast, { from: lettingThrough(ast.from), to: lettingThrough(ast.to), keyed: true })
    : steered(unknownKeyword, (_, __, parserOf) => {
        const parse = parserOf(ast)
        return (input, options) => (input === ABSENT ? input : parse(input, options))
      })

const twinOf = <P extends Type>(position: P): P => {
  const type = steered(unknownKeyword, (_, mode, parserOf) => {
    const parse = parserOf(lettingThrough(position.type))
    const mayBeAbsent = isLink(position.type)
      ? isOptionalAt(position.type, mode.encoding ? "from" : "to")
      : (position as Partial<OptionalType>).isOptional
    const conclude = (outcome: Outcome): Outcome =>
      outcome === ABSENT && !mayBeAbsent ? reject(new Missing(position)) : outcome
    return (input, options) => whenKnown(parse(input, options), conclude)
  })
  return { ...position, type, isOptional: false }
}

/** The twin's outcome, as that of `self` for `input`. */
const restored = (
  self: Tree,
  input: unknown,
  outcome: Outcome,
  tidy: (output: any) => unknown
): Outcome =>
  whenKnown(outcome, (known) =>
    known instanceof Halt
      ? reject(new Composite(self, input, (known.issue as Composite).issues))
      : tidy(known)
  )

const steerStruct: Steer = (node, _, parserOf) => {
  const self = node as TypeLiteral
  const fields = self.propertySignatures
  const careful = fields.filter(needsCare).map((field) => field.name)
  const watches = fields.some((field) => watchesKey(field.type))
  const plain = parserOf(unsteered(self))
  const twin = parserOf(
    change(unsteered(self), {
      propertySignatures: fields.map((field) => (needsCare(field) ? twinOf(field) : field))
    })
  )
  const has = (input: object, key: PropertyKey): boolean =>
    key in Object.prototype ? Object.hasOwn(input, key) : key in input
  const tidy = (output: any): unknown =>
    careful.some((key) => output[key] === ABSENT)
      ? Object.fromEntries(
          Reflect.ownKeys(output).flatMap((key) =>
            output[key] === ABSENT ? [] : [[key, output[key]]]
          )
        )
      : output
  return (input, options) => {
    if (typeof input !== "object" || input === null || Array.isArray(input))
      return plain(input, options)
    const isWhole = careful.every((key) => has(input, key))
    if (isWhole && !watches) return plain(input, options)
    const filled = isWhole ? input : { ...input }
    if (!isWhole) {
      for (const { name } of fields)
        if (!Object.hasOwn(filled, name) && has(input, name)) setOwn(filled, name, input[name])
      for (const key of careful) if (!has(input, key)) setOwn(filled, key, ABSENT)
    }
    return restored(self, input, twin(filled, options), tidy)
  }
}

const refreshStruct = (ast: TypeLiteral): Tree => {
  const propertySignatures = ast.propertySignatures.map(positioned)
  const plain = change(unsteered(ast), { propertySignatures, refresh: refreshStruct })
  return propertySignatures.some(needsCare) ? steered(plain, steerStruct) : plain
}

export const objectTree = (
  fields: ReadonlyArray<PropertySignature>,
  indexes: ReadonlyArray<IndexSignature>
): Tree => refreshStruct(new TypeLiteral(fields, indexes))

export const treeOf = (part: Constraint | undefined, key: PropertyKey): Tree => {
  if (part?.["~effect/Schema/Schema"]) return part.ast
  const got = part?.ast ? "one of Effect 3: wrap it in Schema.fromV3" : show(part)
  throw new TypeError(`Expected a schema at ${show(key)}, got ${got}`)
}

/** Effect 3 takes these as separate arguments, so the mistake is a likely one. */
export const listed = <A>(name: string, items: ReadonlyArray<A>): ReadonlyArray<A> => {
  if (Array.isArray(items)) return items
  throw new TypeError(`Schema.${name} takes an array, as in ${name}([a, b])`)
}

export const structTree = (fields: Record<PropertyKey, Constraint>): Tree =>
  objectTree(
    Reflect.ownKeys(fields).map(
      (key) => new PropertySignature(key, treeOf(fields[key], key), false, true)
    ),
    []
  )

const steerTuple: Steer = (node, _, parserOf) => {
  const self = node as TupleType
  const { elements, rest } = self
  const full = elements.length + Math.max(0, rest.length - 1)
  const least = full - elements.filter((element) => element.isOptional).length
  const most = rest.length > 0 ? Infinity : full
  const watches = elements.some((element) => watchesKey(element.type))
  const surplus = new Type(steered(unknownKeyword, () => (input) => reject(new Unexpected(input))))
  const plain = parserOf(unsteered(self))
  const twin = parserOf(
    change(unsteered(self), {
      elements: elements.map(twinOf),
      rest: [rest[0] ?? surplus, ...rest.slice(1).map(twinOf)]
    })
  )
  return (input, options) => {
    if (!Array.isArray(input) || (!watches && input.length >= least && input.length <= most))
      return plain(input, options)
    const filled = Array.from({ length: Math.max(full, input.length) }, (_, i) =>
      i < input.length ? input[i] : ABSENT
    )
    return restored(self, input, twin(filled, options), (output: Array<unknown>) => {
      while (output.at(-1) === ABSENT) output.pop()
      return output.map((each) => (each === ABSENT ? undefined : each))
    })
  }
}

export const refreshTuple = (ast: TupleType): Tree =>
  steered(
    change(amend(ast, { elements: ast.elements.map(positioned) }), { refresh: refreshTuple }),
    steerTuple
  )
