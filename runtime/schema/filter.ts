// Tangled from content/book/schema/filters.mdx (e1eb898e)
import { none, type Option, some } from "../data/option/option.ts"
import type { Annotations as Attached } from "./ast/annotations.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import { typeAST } from "./ast/sides.ts"
import { Refinement } from "./ast/wrappers.ts"
import { Composite, type ParseIssue, type Path, Pointer, Type } from "./issue.ts"
import { build, toASTAnnotations } from "./make.ts"
import { decoding, throwing } from "./parse-now.ts"
import type { AnnotableClass, Annotations, MakeOptions, Schema } from "./schema-type.ts"

/** A message about the value at `path`. */
export interface FilterIssue {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** What a filter says of a value. Only `true` and `undefined` accept it. */
export type FilterOutput = undefined | boolean | string | ParseIssue | FilterIssue

export type FilterVerdict = FilterOutput | ReadonlyArray<FilterOutput>

export const issueOf = (
  verdict: FilterVerdict,
  ast: AST,
  value: unknown
): ParseIssue | undefined => {
  if (verdict === true || verdict === undefined) return undefined
  if (typeof verdict === "string") return new Type(ast, value, verdict)
  if (!verdict) return new Type(ast, value)
  if ("_tag" in verdict) return verdict
  if ("path" in verdict) {
    const issue = new Type(ast, value, verdict.message)
    return verdict.path.length > 0 ? new Pointer(verdict.path as Path, value, issue) : issue
  }
  const issues = verdict.flatMap((each) => issueOf(each, ast, value) ?? [])
  return issues.length > 1 ? new Composite(ast, value, issues as [ParseIssue]) : issues[0]
}

const skipsValidation = (options: MakeOptions | undefined): boolean =>
  options === true || (typeof options === "object" && options.disableValidation === true)

export const maker = (ast: AST): ((value: unknown, options?: MakeOptions) => any) => {
  let validate: ((value: unknown) => unknown) | undefined
  return (value, options) =>
    skipsValidation(options) ? value : (validate ??= throwing(typeAST(ast), decoding))(value)
}

/** A schema for the values of `From` that pass a filter, which are of type `A`. */
export interface refine<A, From extends Schema.Any> extends AnnotableClass<
  refine<A, From>,
  A,
  Schema.Encoded<From>,
  Schema.Context<From>
> {
  readonly from: From
  readonly filter: (
    value: Schema.Type<From>,
    options: ParseOptions,
    self: Refinement
  ) => Option<ParseIssue>
  /** Returns `value` if it passes, and throws a `ParseError` if not. */
  make(value: Schema.Type<From>, options?: MakeOptions): A
}

/** A schema for the values of `From` that pass a filter. */
export interface filter<From extends Schema.Any> extends refine<Schema.Type<From>, From> {}

type Predicate<A> = (value: A, options: ParseOptions, self: Refinement) => FilterVerdict

/** Keeps the decoded values that `predicate` accepts. Encoding checks it too. */
export function filter<C extends A, B extends A, A = C>(
  refinement: (value: A, options: ParseOptions, self: Refinement) => value is B,
  annotations?: Annotations.Filter<C & B, C>
): <I, R>(self: Schema<C, I, R>) => refine<C & B, Schema<A, I, R>>
export function filter<A, B extends A>(
  refinement: (value: A, options: ParseOptions, self: Refinement) => value is B,
  annotations?: Annotations.Filter<B, A>
): <I, R>(self: Schema<A, I, R>) => refine<B, Schema<A, I, R>>
export function filter<S extends Schema.Any>(
  predicate: Predicate<NoInfer<Schema.Type<S>>>,
  annotations?: Annotations.Filter<NoInfer<Schema.Type<S>>>
): (self: S) => filter<S>
export function filter(predicate: Predicate<any>, annotations?: Attached): (self: any) => unknown {
  const test: Refinement["filter"] = (value, options, ast) => {
    const issue = issueOf(predicate(value, options, ast), ast, value)
    return issue ? some(issue) : none()
  }
  return (from: Schema.Any) =>
    build(new Refinement(from.ast, test, toASTAnnotations(annotations)), (ast) => ({
      from,
      filter: test,
      make: maker(ast)
    }))
}
