// Tangled from content/book/schema/parsing-conversions.mdx (7ad048bc)
import { none, some } from "../../data/option/option.ts"
import { setOwn } from "../../data/record/own.ts"
import type { AST, ParseOptions } from "../ast/ast.ts"
import { typeAST } from "../ast/sides.ts"
import type {
  PropertySignatureTransformation,
  Shortcuts,
  Transformation as Node
} from "../ast/wrappers.ts"
import { Transformation } from "../issue.ts"
import {
  Halt,
  isPending,
  type Mode,
  type Outcome,
  type Parser,
  reject,
  settle
} from "../outcome.ts"
import type { ParserOf } from "./node.ts"
import { ownKey, structParser } from "./struct.ts"

type Stage = readonly [
  kind: Transformation["kind"],
  run: (value: any, options: ParseOptions, original: unknown) => Outcome
]

/** The parser of `ast.to`, for a value that is being decoded. */
const decodedSide = (ast: Node, mode: Mode, parserOf: ParserOf): Parser => {
  const { to } = ast
  const startsChecked =
    ast.transformation._tag === "ComposeTransformation" &&
    to._tag === "Transformation" &&
    to.transformation._tag === "TypeLiteralTransformation" &&
    to.from === typeAST(ast.from) &&
    Reflect.ownKeys(to.annotations).length === 0
  return startsChecked
    ? transformationParser(to, mode, (node) =>
        node === to.from ? (value) => value : parserOf(node)
      )
    : parserOf(to)
}

const stagesOf = (ast: Node, mode: Mode, parserOf: ParserOf): Array<Stage> => {
  const { encoding } = mode
  const how = ast.transformation
  const spared = encoding ? undefined : (how as Shortcuts).sparing?.(ast, mode, parserOf)
  const parseNear = spared?.near ?? parserOf(encoding ? ast.to : ast.from)
  const near: Stage = [encoding ? "Type" : "Encoded", (value, options) => parseNear(value, options)]
  const farKind = encoding ? "Encoded" : "Type"
  if (spared) return [near, [farKind, spared.finish]]
  if (how._tag === "TypeLiteralTransformation") {
    const changes = how.propertySignatureTransformations
    return [near, [farKind, fieldsStage(ast, changes, encoding, parserOf)]]
  }
  const stages = [near]
  if (how._tag === "FinalTransformation") {
    const convert = (how.direct ?? how)[encoding ? "encode" : "decode"]
    stages.push([
      "Transformation",
      how.direct
        ? (value, options, original) => convert(value, options, ast, original)
        : (value, options, original) =>
            settle(mode, convert(value, options, ast, original), ast, original)
    ])
    if (how.trusted && !encoding) return stages
  }
  const parseFar = encoding ? parserOf(ast.from) : decodedSide(ast, mode, parserOf)
  return [...stages, [farKind, (value, options) => parseFar(value, options)]]
}

export const transformationParser = (ast: Node, mode: Mode, parserOf: ParserOf): Parser => {
  const stages = stagesOf(ast, mode, parserOf)

  /** Goes on from the `outcome` of the stage at index `at`. */
  const proceed = (
    at: number,
    outcome: Outcome,
    input: unknown,
    options: ParseOptions
  ): Outcome => {
    while (!(outcome instanceof Halt)) {
      if (++at === stages.length) return outcome
      outcome = stages[at][1](outcome, options, input)
    }
    if (isPending(outcome)) return outcome.andThen((known) => proceed(at, known, input, options))
    const issue = (outcome as Halt).issue!
    const isOwn = issue._tag === "Forbidden" && issue.ast === ast
    return isOwn ? outcome : reject(new Transformation(ast, input, stages[at][0], issue))
  }

  return (input, options) => proceed(-1, input, input, options)
}

/** The keys of `ast.to` whose values the near side does not vouch for, if that can be told. */
const unvouchedKeys = (
  ast: Node,
  changes: ReadonlyArray<PropertySignatureTransformation>
): Array<PropertyKey> | undefined => {
  const [from, to] = [typeAST(ast.from), ast.to]
  if (from._tag !== "TypeLiteral" || to._tag !== "TypeLiteral") return undefined
  const vouches = (near: { type: AST } | undefined, far: { type: AST }): boolean =>
    near?.type === far.type
  if (!to.indexSignatures.every((far, i) => vouches(from.indexSignatures[i], far))) return undefined
  const nearFields = new Map(from.propertySignatures.map((field) => [field.name, field]))
  const isVouched = (far: (typeof to.propertySignatures)[number]): boolean => {
    const near = nearFields.get(far.name)
    return (
      changes.some((change) => change.to === far.name) ||
      (vouches(near, far) && (far.isOptional || !near!.isOptional))
    )
  }
  return [
    ...changes.filter((change) => !change.trusted).map((change) => change.to),
    ...to.propertySignatures.filter((far) => !isVouched(far)).map((far) => far.name)
  ]
}

const fieldsStage = (
  ast: Node,
  changes: ReadonlyArray<PropertySignatureTransformation>,
  encoding: boolean,
  parserOf: ParserOf
): Stage[1] => {
  const unvouched = encoding ? undefined : unvouchedKeys(ast, changes)
  const far = encoding ? ast.from : ast.to
  const parseFar =
    unvouched && far._tag === "TypeLiteral" ? structParser(far, parserOf) : parserOf(far)
  const consumed = new Set(changes.map((change) => ownKey(encoding ? change.to : change.from)))

  return (value, options) => {
    const changed = {}
    const suspects = unvouched?.slice()
    for (const key of Reflect.ownKeys(Object(value))) {
      if (!consumed.has(key)) setOwn(changed, key, value[key])
    }
    for (const { from, to, decode, encode } of changes) {
      const source = encoding ? to : from
      const isPresent = Object.hasOwn(value, source)
      const result = (encoding ? encode : decode)(isPresent ? some(value[source]) : none())
      if (result._tag === "Some") setOwn(changed, encoding ? from : to, result.value)
      if (!isPresent || value[source] === undefined || value[source] === null) suspects?.push(to)
    }
    return parseFar(changed, options, undefined, suspects)
  }
}
