// Tangled from content/book/schema/effects.mdx (b73e889c)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { left, right } from "../data/either/either.ts"
import type { ParseOptions } from "./ast/ast.ts"
import { FinalTransformation, type Transformation } from "./ast/wrappers.ts"
import { isSchema } from "./basics.ts"
import { connect } from "./connect.ts"
import { type FilterVerdict, issueOf } from "./filter.ts"
import type { ParseIssue } from "./issue.ts"
import { flatMap } from "./result.ts"
import type { AnnotableClass, Schema, SchemaClass } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import { withRuntime } from "./with-runtime.ts"

/** A schema that decodes with `from`, converts using the services `R`, and decodes with `to`. */
export interface transformOrFail<
  From extends Schema.All,
  To extends Schema.All,
  R = never
> extends AnnotableClass<
  transformOrFail<From, To, R>,
  Schema.Type<To>,
  Schema.Encoded<From>,
  Schema.Context<From> | Schema.Context<To> | R
> {
  readonly from: From
  readonly to: To
}

type Step<In, Original, Out, R> = (
  value: In,
  options: ParseOptions,
  ast: Transformation,
  original: Original
) => Effect<Out, ParseIssue, R>

type Steps<From, To, RD, RE> =
  | {
      readonly decode: Step<Schema.Type<From>, Schema.Encoded<From>, Schema.Encoded<To>, RD>
      readonly encode: Step<Schema.Encoded<To>, Schema.Type<To>, Schema.Type<From>, RE>
      readonly strict?: true
    }
  | {
      readonly decode: Step<Schema.Type<From>, Schema.Encoded<From>, unknown, RD>
      readonly encode: Step<Schema.Encoded<To>, Schema.Type<To>, unknown, RE>
      readonly strict: false
    }

/** Converts between two schemas with functions that may fail, wait or use services. */
export const transformOrFail: {
  <To extends Schema.Any, From extends Schema.Any, RD, RE>(
    to: To,
    options: Steps<From, To, RD, RE>
  ): (from: From) => transformOrFail<From, To, RD | RE>
  <To extends Schema.Any, From extends Schema.Any, RD, RE>(
    from: From,
    to: To,
    options: Steps<From, To, RD, RE>
  ): transformOrFail<From, To, RD | RE>
} = withRuntime(
  dual(
    (args) => isSchema(args[1]),
    (from: Schema.Any, to: Schema.Any, { decode, encode }: Steps<any, any, any, any>) =>
      connect(from, to, new FinalTransformation(decode, encode))
  )
)

/** A schema whose values have passed a test that uses the services `R`. */
export interface filterEffect<S extends Schema.Any, R = never> extends transformOrFail<
  S,
  SchemaClass<Schema.Type<S>>,
  R
> {}

type Test<A, R> = (
  value: A,
  options: ParseOptions,
  self: Transformation
) => Effect<FilterVerdict, never, R>

/** Keeps the values that pass an effectful test, which answers as a `filter` does. Only decoding runs it. */
export const filterEffect: {
  <S extends Schema.Any, R>(f: Test<NoInfer<Schema.Type<S>>, R>): (self: S) => filterEffect<S, R>
  <S extends Schema.Any, R>(self: S, f: Test<NoInfer<Schema.Type<S>>, R>): filterEffect<S, R>
} = withRuntime(
  dual(2, (self: Schema.Any, test: Test<unknown, unknown>) => {
    const decode: FinalTransformation["decode"] = (value, options, ast) =>
      flatMap(test(value, options, ast), (verdict): Effect<unknown, ParseIssue> => {
        const issue = issueOf(verdict, ast, value)
        return issue ? left(issue) : right(value)
      })
    return connect(
      self,
      typeSchema(self),
      new FinalTransformation(decode, right, { trusted: true })
    )
  })
)
