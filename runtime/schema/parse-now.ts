// Tangled from content/book/schema/decoding.mdx (701c61b2)
import { type Either, left, right } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import { parserOf, runnerOf } from "./dispatch.ts"
import { Halt, type Mode } from "./outcome.ts"
import { ParseError, parseError } from "./parse-error.ts"
import { performNow } from "./run-now.ts"

/** A decoder or an encoder. Options given here override those it was made with. */
export type Parse<In, Out> = (input: In, overrideOptions?: ParseOptions) => Out

export const decoding: Mode = {
  encoding: false,
  waits: false,
  parsers: new WeakMap(),
  perform: performNow
}

/** The mode that encodes, and treats effects as `mode` does. */
export const reversed = (mode: Mode): Mode => ({
  ...mode,
  encoding: true,
  parsers: new WeakMap(),
  decoderOf: (ast) => parserOf(ast, mode)
})

export const encoding: Mode = reversed(decoding)

export const throwing = (ast: AST, mode: Mode, options?: ParseOptions): Parse<unknown, any> => {
  const run = runnerOf(ast, mode, options)
  return (input, overrides) => {
    const outcome = run(input, overrides)
    if (outcome instanceof Halt) throw new ParseError({ issue: outcome.issue! })
    return outcome
  }
}

export const optional = (
  ast: AST,
  mode: Mode,
  options?: ParseOptions
): Parse<unknown, Option<any>> => {
  const run = runnerOf(ast, mode, options)
  return (input, overrides) => {
    const outcome = run(input, overrides)
    return outcome instanceof Halt ? none() : some(outcome)
  }
}

export const either = (
  ast: AST,
  mode: Mode,
  options?: ParseOptions
): Parse<unknown, Either<any, ParseError>> => {
  const run = runnerOf(ast, mode, options)
  return (input, overrides) => {
    const outcome = run(input, overrides)
    return outcome instanceof Halt ? left(parseError(outcome.issue!)) : right(outcome)
  }
}
