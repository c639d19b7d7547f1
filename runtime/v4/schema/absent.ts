// Tangled from content/book/v4/schema/keys.mdx (6df52b7d)
import { declaredOf } from "../../schema/ast/built-in.ts"
import {
  OptionalType,
  PropertySignature,
  type TupleType,
  Type,
  type TypeLiteral
} from "../../schema/ast/composites.ts"
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { amend } from "../../schema/ast/node.ts"
import type { Steer } from "../../schema/interpreter/node.ts"
import { setOwn } from "../../data/record/own.ts"
import { Composite, Missing, Unexpected } from "../../schema/issue.ts"
import { Halt, type Outcome, reject, whenKnown } from "../../schema/outcome.ts"
import { ABSENT } from "./getter.ts"
import { change, isLink, isOptionalAt, mapTree, steered, type Tree, unsteered } from "./tree.ts"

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

const lettingThrough = (ast: Tree): Tree => {
  if (ast._tag === "Suspend") return mapTree(ast, lettingThrough)
  return isLink(ast) && watchesKey(ast)
    ? change(ast, { from: lettingThrough(ast.from), to: lettingThrough(ast.to), keyed: true })
    : steered(unknownKeyword, (_, __, parserOf) => {
        const parse = parserOf(ast)
        return (input, options) => (input === ABSENT ? input : parse(input, options))
      })
}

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
  const dropsEntries = self.indexSignatures.some((index) => watchesKey(index.type))
  const watches = dropsEntries || fields.some((field) => watchesKey(field.type))
  const plain = parserOf(unsteered(self))
  const twin = parserOf(
    change(unsteered(self), {
      propertySignatures: fields.map((field) => (needsCare(field) ? twinOf(field) : field)),
      indexSignatures: self.indexSignatures.map((index) =>
        dropsEntries ? amend(index, { type: lettingThrough(index.type) }) : index
      )
    })
  )
  const has = (input: object, key: PropertyKey): boolean =>
    key in Object.prototype ? Object.hasOwn(input, key) : key in input
  const tidy = (output: any): unknown =>
    dropsEntries || careful.some((key) => output[key] === ABSENT)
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

const steerTuple: Steer = (node, _, parserOf) => {
  const self = node as TupleType
  const { elements, rest } = self
  const full = elements.length + Math.max(0, rest.length - 1)
  const least = full - elements.filter((element) => element.isOptional).length
  const most = rest.length > 0 ? Infinity : full
  const watches = [...elements, ...rest].some((element) => watchesKey(element.type))
  const surplus = new Type(steered(unknownKeyword, () => (input) => reject(new Unexpected(input))))
  const plain = parserOf(unsteered(self))
  const twin = parserOf(
    change(unsteered(self), {
      elements: elements.map(twinOf),
      rest: rest.length > 0 ? rest.map(twinOf) : [surplus]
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

export const care = (ast: TypeLiteral | TupleType): Tree => {
  if (ast._tag === "TupleType") return watchesKey(ast.rest[0].type) ? refreshTuple(ast) : ast
  const propertySignatures = ast.propertySignatures.map(positioned)
  const plain = change(ast, { propertySignatures })
  const isCareful =
    propertySignatures.some(needsCare) || ast.indexSignatures.some(({ type }) => watchesKey(type))
  return isCareful ? steered(plain, steerStruct) : plain
}

/** Gives `care` to each node that would accept `undefined`, and can come to stand for `ast`. */
export const caring = (ast: Tree): Tree => {
  if (!takesUndefined(ast)) return ast
  if (ast._tag === "Union" || ast._tag === "Refinement") return mapTree(ast, caring)
  if (ast._tag !== "Transformation") return change(ast, { care })
  return change(ast, { care, from: caring(ast.from), to: caring(ast.to) })
}
