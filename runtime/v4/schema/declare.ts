// Tangled from content/book/v4/schema/declarations.mdx (17429a60)
import type { Effect } from "../../core/effect-type.ts"
import { type Duration as Span, isDuration } from "../../data/duration/input.ts"
import type { AST } from "../../schema/ast/ast.ts"
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { Declaration } from "../../schema/ast/wrappers.ts"
import { parserOf } from "../../schema/dispatch.ts"
import { Halt, reject, whenKnown } from "../../schema/outcome.ts"
import { encodingLater } from "../../schema/parse-later.ts"
import { caring } from "./absent.ts"
import type { Annotations } from "./annotation-types.ts"
import { build, noted } from "./build.ts"
import { guardTree } from "./declared.ts"
import type { Getters, Link } from "./getter.ts"
import type { Issue } from "./issue.ts"
import { following } from "./link.ts"
import { encoding } from "./modes.ts"
import { Carried, translate } from "./translate.ts"
import { type ParseOptions, steered, type Tree } from "./tree.ts"
import type { Codec, Constraint, Leaf } from "./types.ts"

const backwards = (ast: Tree): Tree =>
  steered(unknownKeyword, (_, mode) => {
    const encode = parserOf(ast, mode.waits ? encodingLater : encoding)
    return (input, options) =>
      whenKnown(encode(input, options), (outcome) =>
        outcome instanceof Halt
          ? reject(
              new Carried(ast, input, translate(outcome.issue!, options as ParseOptions, true))
            )
          : outcome
      )
  })

/** A schema with a hand-written parser, built on the schemas `P`. */
export interface declareConstructor<T, E, P extends ReadonlyArray<Constraint>> extends Leaf<
  declareConstructor<T, E, P>,
  T,
  E,
  P[number]
> {}

/** Declares a type `T`, encoded as `E`, from the schemas of its contents and a parser that uses them. */
export const declareConstructor =
  <T, E = T>() =>
  <const P extends ReadonlyArray<Constraint>>(
    parameters: P,
    run: (parameters: { readonly [K in keyof P]: Codec<P[K]["Type"], P[K]["Encoded"]> }) => (
      input: unknown,
      self: AST,
      options: ParseOptions
    ) => Effect<T, Issue>,
    annotations: Annotations.Declaration<T, P> = {}
  ): declareConstructor<T, E, P> => {
    const parser =
      (turn: (ast: Tree) => Tree): Declaration["decodeUnknown"] =>
      (...trees) => {
        const parse = run(trees.map((ast) => build(turn(ast))) as never)
        return (input, options, self) =>
          following(parse(input, self, options as ParseOptions), self, input, (value) => value)
      }
    const ast = new Declaration(
      parameters.map((each) => each.ast),
      parser((same) => same),
      parser(backwards)
    )
    return build(caring(noted(ast, annotations)))
  }

/** A schema for the values that a type guard accepts. */
export interface declare<T> extends Leaf<declare<T>, T> {}

/** Accepts the values for which `is` holds, as they are. */
export const declare = <T>(
  is: (input: unknown) => input is T,
  annotations?: Annotations.Declaration<T> | undefined
): declare<T> => build(caring(guardTree(is, annotations)))

/** A schema for the instances of a class. */
export interface instanceOf<T> extends Leaf<instanceOf<T>, T> {}

/** Accepts the instances of a class, as they are. */
export const instanceOf = <C extends abstract new (...args: any) => any>(
  constructor: C,
  annotations?: Annotations.Declaration<InstanceType<C>> | undefined
): instanceOf<InstanceType<C>> =>
  build(guardTree((input) => input instanceof constructor, annotations))

/** Says how a declared type `T` is encoded, for its `toCodec` or `toCodecJson` annotation. */
export const link =
  <T>() =>
  <To extends Constraint>(
    encodeTo: To,
    transformation: Getters<T, NoInfer<To["Type"]>, never, never>
  ): Link => ({
    to: encodeTo.ast,
    transformation
  })

/** The type of `Date`. */
interface Date$ extends Leaf<Date$, Date> {}
/** A Date that is not the invalid one. */
const Date$: Date$ = build(
  guardTree(
    (input) => input instanceof Date && !Number.isNaN(input.getTime()),
    { expected: "a valid Date" },
    "Date"
  )
)
/** The type of `URL`. */
interface URL$ extends Leaf<URL$, URL> {}
/** A URL object. */
const URL$: URL$ = build(guardTree((input) => input instanceof URL, { expected: "URL" }, "URL"))
/** The type of `File`. */
interface File$ extends Leaf<File$, File> {}
/** A File. */
const File$: File$ = build(
  guardTree((input) => input instanceof File, { expected: "File", "~container": "File" })
)
export { Date$ as Date, File$ as File, URL$ as URL }

/** The type of `Duration`. */
export interface Duration extends Leaf<Duration, Span> {}
/** A Duration. */
export const Duration: Duration = build(guardTree(isDuration, { expected: "Duration" }, "Duration"))
