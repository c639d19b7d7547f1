// Tangled from content/book/schema/parsing-containers.mdx (cb24b303)
import { setOwn } from "../../data/record/own.ts"
import type { ParseOptions } from "../ast/ast.ts"
import { type TypeLiteral, unrefined } from "../ast/composites.ts"
import { exactly } from "../ast/leaves.ts"
import { Excess, Missing, Type } from "../issue.ts"
import { Halt, type Outcome, reject, whenKnown } from "../outcome.ts"
import type { ParserOf } from "./node.ts"
import { expectRetries } from "./recursion.ts"
import { Report } from "./report.ts"

/** In `known`, stands for a field that has yet to be parsed. */
export const UNKNOWN: unknown = {}

/** With `suspects`, the values under all other keys are known to be valid, and are only copied. */
export type StructParser = (
  input: any,
  options: ParseOptions,
  known?: ReadonlyArray<Outcome>,
  suspects?: ReadonlyArray<PropertyKey>
) => Outcome

export const ownKey = (name: PropertyKey): string | symbol =>
  typeof name === "number" ? String(name) : name

const inOrderOf = (input: object, output: any): object => {
  const ordered = {}
  for (const key of [...Reflect.ownKeys(input), ...Reflect.ownKeys(output)]) {
    if (Object.hasOwn(output, key)) setOwn(ordered, key, output[key])
  }
  return ordered
}

const reorder = (result: Outcome, input: object): Outcome =>
  whenKnown(result, (known) => (known instanceof Halt ? known : inOrderOf(input, known)))

export const structParser = (ast: TypeLiteral, parserOf: ParserOf): StructParser => {
  const fields = ast.propertySignatures.map((signature) => ({
    signature,
    name: signature.name,
    parse: parserOf(signature.type),
    isOptional: signature.isOptional,
    isUniversal: signature.name in Object.prototype
  }))
  const indexes = ast.indexSignatures.map(({ parameter, type }) => ({
    keysOf:
      unrefined(parameter)._tag === "SymbolKeyword" ? Object.getOwnPropertySymbols : Object.keys,
    parseKey: parserOf(parameter),
    parse: parserOf(type)
  }))
  if (fields.length + indexes.length === 0) {
    return (input) => (input === null || input === undefined ? reject(new Type(ast, input)) : input)
  }
  const named = new Set(fields.map((field) => ownKey(field.name)))
  const mayOverlap = indexes.length > 0 && fields.length + indexes.length > 1
  const expected = [
    ...ast.indexSignatures.map((signature) => signature.parameter),
    ...fields.map((field) => exactly(field.name))
  ]
  const claimedKeys = (input: object, options: ParseOptions): Array<Array<string | symbol>> =>
    indexes.map(({ keysOf, parseKey }) =>
      keysOf(input).filter((key) => !(parseKey(key, options) instanceof Halt))
    )

  return (input, options, known, suspects) => {
    if (typeof input !== "object" || input === null || Array.isArray(input)) {
      return reject(new Type(ast, input))
    }
    const output: any = {}
    if (mayOverlap) expectRetries()
    const claimed = indexes.length > 0 ? claimedKeys(input, options) : undefined
    let report: Report | undefined
    let stop: Halt | undefined

    const { onExcessProperty, exact } = options
    if (onExcessProperty === "error" || onExcessProperty === "preserve") {
      const indexed = claimed && new Set(claimed.flat())
      for (const key of Reflect.ownKeys(input)) {
        if (named.has(key) || indexed?.has(key)) continue
        if (onExcessProperty === "preserve") setOwn(output, key, input[key])
        else {
          report ??= new Report(ast, input, output, options)
          if ((stop = report.add(key, new Excess(input[key], expected)))) return stop
        }
      }
    }

    for (let i = 0; i < fields.length; i++) {
      const { signature, name, parse, isOptional, isUniversal } = fields[i]
      let outcome = known ? known[i] : UNKNOWN
      if (outcome === UNKNOWN) {
        const isAbsent = (isOptional || exact || isUniversal) && !Object.hasOwn(input, name)
        if (isAbsent && isOptional) continue
        outcome = isAbsent ? undefined : input[name]
        if (isAbsent && exact) outcome = reject(new Missing(signature))
        else if (!suspects || suspects.includes(name)) outcome = parse(outcome, options)
      }
      if (outcome instanceof Halt) {
        const instead = Object.hasOwn(input, name) ? undefined : new Missing(signature)
        report ??= new Report(ast, input, output, options)
        if ((stop = report.halted(name, outcome, name, instead))) return stop
      } else if (isUniversal) setOwn(output, name, outcome)
      else output[name] = outcome
    }

    for (let i = 0; i < indexes.length; i++) {
      for (const key of claimed![i]) {
        const isKnown = suspects && !named.has(key) && !suspects.includes(key)
        const outcome = isKnown ? input[key] : indexes[i].parse(input[key], options)
        // A named field must satisfy the index signature too, but keeps its own result.
        const slot = named.has(key) ? undefined : key
        if (outcome instanceof Halt) {
          report ??= new Report(ast, input, output, options)
          if ((stop = report.halted(key, outcome, slot))) return stop
        } else if (slot !== undefined) setOwn(output, slot, outcome)
      }
    }

    const result = report ? report.finish() : output
    return options.propertyOrder === "original" ? reorder(result, input) : result
  }
}
