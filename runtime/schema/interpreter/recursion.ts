// Tangled from content/book/schema/untrusted-input.mdx (701a5cad)
import type { ParseOptions } from "../ast/ast.ts"
import type { Suspend } from "../ast/wrappers.ts"
import { TooDeep } from "../too-deep.ts"
import { Halt, isPending, type Outcome, type Parser, reject } from "../outcome.ts"
import type { ParserOf } from "./node.ts"

/** How many times one path through the input may pass through `suspend`. */
const MAX_DEPTH = 500

/** What all the levels below an outermost `suspend` share. */
interface Descent {
  fault: Halt | undefined
  /** What has been parsed, by input. Kept only once a union may parse a value again. */
  memo: Map<unknown, Array<Level>> | undefined
}

export interface Level {
  readonly input: unknown
  readonly parse: Parser
  readonly options: ParseOptions
  readonly above: Level | undefined
  readonly depth: number
  readonly descent: Descent
  outcome: Outcome
}

export const nesting: { level: Level | undefined } = { level: undefined }

/** Says that a value is about to be offered to several schemas. */
export const expectRetries = (): void => {
  if (nesting.level) nesting.level.descent.memo ??= new Map()
}

/** The deepest value may be a leaf that hangs off the cycle, so the whole path is searched. */
const isCyclic = (deepest: Level): boolean => {
  const parsers = new Map<unknown, Set<Parser>>()
  for (let level: Level | undefined = deepest; level; level = level.above) {
    const { input, parse } = level
    const seen = parsers.get(input) ?? new Set()
    // One value may pass through several different `suspend`s without containing itself.
    if (seen.has(parse) && typeof input === "object") return true
    parsers.set(input, seen.add(parse))
  }
  return false
}

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message)

export const suspendParser = (ast: Suspend, parserOf: ParserOf): Parser => {
  let target: Parser | undefined

  const conclude = (level: Level, outcome: Outcome): Outcome => {
    const fault = level.descent.fault?.issue as TooDeep | undefined
    if (fault && !level.above) return reject(new TooDeep(ast, level.input, fault.reason, MAX_DEPTH))
    return (level.outcome = outcome)
  }

  return (input, options) => {
    const parse = (target ??= parserOf(ast.f()))
    const above = nesting.level
    const descent = above?.descent ?? { fault: undefined, memo: undefined }
    if (descent.fault) return descent.fault
    const memo = typeof input === "object" ? descent.memo : undefined
    const earlier = memo
      ?.get(input)
      ?.find((each) => each.parse === parse && each.options === options)
    if (earlier) return earlier.outcome

    const depth = above ? above.depth + 1 : 1
    const level: Level = { input, parse, options, above, depth, descent, outcome: undefined }
    if (depth > MAX_DEPTH) {
      const reason = isCyclic(level) ? "cycle" : "limit"
      return (descent.fault = reject(new TooDeep(ast, input, reason, MAX_DEPTH)))
    }
    let outcome: Outcome
    nesting.level = level
    try {
      outcome = parse(input, options)
    } catch (error) {
      if (above || !isStackOverflow(error)) throw error
      return reject(new TooDeep(ast, input, "stack", MAX_DEPTH))
    } finally {
      nesting.level = above
    }
    if (typeof input === "object")
      descent.memo?.set(input, [...(descent.memo.get(input) ?? []), level])
    if (!isPending(outcome)) return conclude(level, outcome)
    return (level.outcome = outcome.andThen((known) => conclude(level, known)))
  }
}
