// Tangled from content/book/schema/arbitrary-containers.mdx (b508c716)
import * as Chunk from "../../data/chunk/chunk.ts"
import * as Data from "../../data/data/struct.ts"
import * as Duration from "../../data/duration/duration.ts"
import { toMillis } from "../../data/duration/input.ts"
import { left, right } from "../../data/either/either.ts"
import * as HashMap from "../../data/hash/hash-map.ts"
import * as HashSet from "../../data/hash/hash-set.ts"
import * as List from "../../data/list/list.ts"
import { none, some } from "../../data/option/option.ts"
import * as Redacted from "../../data/redacted.ts"
import * as Cause from "../../fiber/cause.ts"
import * as Exit from "../../fiber/exit.ts"
import * as FiberId from "../../fiber/fiber-id.ts"
import type { AST } from "../ast/ast.ts"
import { type Constraint, declaredOf } from "../ast/built-in.ts"
import type { Declaration } from "../ast/wrappers.ts"
import { missingAnnotation } from "../derive.ts"
import { boundsOf, MAX_DEPTH, type Place, repeated, type Values } from "./context.ts"
import { soonestToEnd } from "./ending.ts"
import { wholeNumbers } from "./leaves.ts"

const LAST_DATE = 8.64e15

const fiberIds = ({ fc }: Place): Values =>
  fc.oneof(
    fc.constant(FiberId.none),
    fc.tuple(fc.nat(), fc.nat()).map(([id, start]) => FiberId.make(id, start))
  )

const durations = (place: Place, rules: Array<Constraint>): Values => {
  const { fc } = place
  const { min = 0, ...bounds } = boundsOf(rules, toMillis)
  const edges = rules.flatMap((rule) => (rule.kind === "range" ? (rule.min ?? rule.max) : []))
  // A range may be too narrow to hold a whole millisecond.
  const isWide = min < Infinity && (bounds.max ?? Infinity) - min >= 2
  const millis = isWide ? [wholeNumbers(place, { min, ...bounds }).map(Duration.millis)] : []
  const least = !isWide && min < Infinity ? BigInt(Math.floor(min * 1e6)) : 0n
  const nanos = fc.bigInt({ min: least, max: least + (isWide ? 10n ** 15n : 2_000_000n) })
  return fc.oneof(
    ...millis,
    nanos.map(Duration.nanos),
    fc.constantFrom(Duration.infinity, ...edges.map(Duration.decode))
  )
}

/** The generator of one variant, or none if its contents are impossible or not `wanted`. */
type Variant = (type: AST, wrap: (value: any) => unknown, wanted?: boolean) => Array<Values>

const causes = (place: Place, variant: Variant, error: AST, defect: AST): Values => {
  const { fc } = place
  const single = fc.oneof(
    fc.constant(Cause.empty),
    ...variant(error, Cause.fail),
    ...variant(defect, Cause.die),
    fiberIds(place).map(Cause.interrupt)
  )
  const pairs = fc.tuple(fc.constantFrom(Cause.sequential, Cause.parallel), single, single)
  return fc.oneof(
    single,
    pairs.map(([join, a, b]) => join(a, b))
  )
}

export const ofDeclaration = (
  ast: Declaration,
  place: Place,
  rules: Array<Constraint>,
  valuesOf: (ast: AST) => Values
): Values => {
  const { fc, depth, path } = place
  const [first, second, third] = ast.typeParameters
  const isLast = depth > MAX_DEPTH
  const items = (least = 0): Values => repeated(place, () => valuesOf(first), least)
  const entries = (): Values => repeated(place, () => fc.tuple(valuesOf(first), valuesOf(second)))
  const variant: Variant = (type, wrap, wanted = !isLast) =>
    wanted && type._tag !== "NeverKeyword" ? [valuesOf(type).map(wrap)] : []
  const declared = declaredOf(ast)
  switch (declared?.kind) {
    case "Date": {
      if (rules.length === 0) return fc.date({ noInvalidDate: false })
      const bounds = { min: -LAST_DATE, max: LAST_DATE, ...boundsOf(rules, Number) }
      return wholeNumbers(place, bounds).map((time) => new Date(time))
    }
    case "Duration":
      return durations(place, rules)
    case "URL":
      return fc.webUrl().map((text) => new URL(text))
    case "Uint8Array":
      return fc.uint8Array()
    case "FiberId":
      return fiberIds(place)
    case "Option":
      return fc.oneof(fc.constant(none()), ...variant(first, some))
    case "Either": {
      const sides = isLast ? soonestToEnd([first, second]) : [first, second]
      return fc.oneof(
        ...variant(first, right, sides.includes(first)),
        ...variant(second, left, sides.includes(second))
      )
    }
    case "Cause":
      return causes(place, variant, first, second)
    case "Exit":
      return fc.oneof(
        ...variant(first, Exit.succeed),
        causes(place, variant, second, third).map(Exit.failCause)
      )
    case "Redacted":
      return valuesOf(first).map(Redacted.make)
    case "Data":
      return valuesOf(first).map((plain) =>
        Array.isArray(plain) ? Data.array(plain) : Data.struct(plain)
      )
    case "Class":
      return valuesOf(first).map((fields) => declared.make(fields))
    case "Chunk":
    case "NonEmptyChunk":
      return items(declared.kind === "Chunk" ? 0 : 1).map(Chunk.fromIterable)
    case "List":
      return items().map(List.fromIterable)
    case "HashSet":
      return items().map(HashSet.fromIterable)
    case "Set":
      return items().map((members) => new Set(members))
    case "HashMap":
      return entries().map(HashMap.fromIterable)
    case "Map":
      return entries().map((pairs) => new Map(pairs))
    default:
      throw missingAnnotation("an Arbitrary", 'an "arbitrary"', path, ast)
  }
}
