// Tangled from content/book/v4/schema/containers.mdx (ee8237df)
import * as Maps from "../../data/hash/hash-map.ts"
import * as Sets from "../../data/hash/hash-set.ts"
import * as Options from "../../data/option/option.ts"
import * as Causes from "../../fiber/cause.ts"
import * as Exits from "../../fiber/exit.ts"
import type { Declared } from "../../schema/ast/built-in.ts"
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { builtIn, container, type Contents } from "../../schema/native.ts"
import * as Results from "../data/result.ts"
import { build, noted } from "./build.ts"
import { unionTree } from "./candidates.ts"
import { structTree } from "./keys.ts"
import { Literal } from "./literal.ts"
import type { Tree } from "./tree.ts"
import { Array as arrayOf, Tuple } from "./tuple.ts"
import type { Constraint, Leaf } from "./types.ts"

type Shape = (...parameters: Array<Constraint>) => Constraint

const variant = (
  accepts: Contents["accepts"],
  key: string,
  shape: Shape,
  close: (contents: any) => unknown,
  open = (input: any) => input[key]
): Contents => ({
  accepts,
  shape: (...trees) => structTree({ [key]: shape(...trees.map((ast) => build(ast))) }),
  open: (input) => ({ [key]: open(input) }),
  close: (contents) => close(contents[key])
})

const holding = (
  expected: string,
  kind: Declared["kind"] | undefined,
  members: Record<string, Constraint>,
  variants: Array<Contents>
): any => {
  const ast: Tree = container(Object.values(members) as never, variants, {
    ...(kind && builtIn(kind)),
    title: expected
  }).ast
  return build(noted(ast, { expected, "~container": expected }), members)
}

/** A schema for Options of `A`. */
export interface Option<A extends Constraint> extends Leaf<
  Option<A>,
  Options.Option<A["Type"]>,
  Options.Option<A["Encoded"]>,
  A
> {
  readonly value: A
}

/** Accepts an Option, and decodes its value. */
export const Option = <A extends Constraint>(value: A): Option<A> =>
  holding("Option", "Option", { value }, [
    { accepts: (input) => Options.isOption(input) && input._tag === "None" },
    variant(Options.isOption, "value", (a) => a, Options.some)
  ])

/** A schema for Results of `A` or `E`. */
export interface Result<A extends Constraint, E extends Constraint> extends Leaf<
  Result<A, E>,
  Results.Result<A["Type"], E["Type"]>,
  Results.Result<A["Encoded"], E["Encoded"]>,
  A | E
> {
  readonly success: A
  readonly failure: E
}

/** Accepts a Result, and decodes its value or its error. */
export const Result = <A extends Constraint, E extends Constraint>(
  success: A,
  failure: E
): Result<A, E> =>
  holding("Result", undefined, { success, failure }, [
    variant(
      (input) => Results.isResult(input) && input._tag === "Success",
      "success",
      (a) => a,
      Results.succeed
    ),
    variant(Results.isResult, "failure", (_, e) => e, Results.fail)
  ])

/** A schema for Exits of `A` or `E`, whose defects are `D`. */
export interface Exit<
  A extends Constraint,
  E extends Constraint,
  D extends Constraint
> extends Leaf<
  Exit<A, E, D>,
  Exits.Exit<A["Type"], E["Type"]>,
  Exits.Exit<A["Encoded"], E["Encoded"]>,
  A | E | D
> {
  readonly value: A
  readonly error: E
  readonly defect: D
}

const causeShape: Shape = (_, error, defect) => {
  const reasons = [
    { _tag: Literal("Fail"), error },
    { _tag: Literal("Die"), defect },
    { _tag: Literal("Interrupt"), fiberId: build(unknownKeyword) }
  ]
  return build(
    structTree({
      reasons: arrayOf(build(unionTree(reasons.map((fields) => structTree(fields as {})))))
    })
  )
}

export const exitOfReasons = (reasons: ReadonlyArray<any>): Exits.Exit<never, unknown> => {
  const causes = reasons.map(({ _tag, error, defect, fiberId }) =>
    _tag === "Fail"
      ? Causes.fail(error)
      : _tag === "Die"
        ? Causes.die(defect)
        : Causes.interrupt(fiberId)
  )
  return Exits.failCause(
    causes.length > 0 ? causes.reduce((all, next) => Causes.sequential(all, next)) : Causes.empty
  )
}

/** Accepts an Exit, and decodes its value, or the errors and defects in its cause. */
export const Exit = <A extends Constraint, E extends Constraint, D extends Constraint>(
  value: A,
  error: E,
  defect: D
): Exit<A, E, D> =>
  holding("Exit", "Exit", { value, error, defect }, [
    variant(
      (input) => Exits.isExit(input) && input._tag === "Success",
      "value",
      (a) => a,
      Exits.succeed
    ),
    variant(
      Exits.isExit,
      "cause",
      causeShape,
      ({ reasons }) => exitOfReasons(reasons),
      ({ cause }) => ({
        reasons: cause.reasons.map((reason: any) => ({ ...reason, _tag: reason._tag }))
      })
    )
  ])

const entries = (
  accepts: Contents["accepts"],
  close: (entries: any) => unknown
): Array<Contents> => [
  variant(accepts, "entries", (key, value) => arrayOf(Tuple([key, value])), close, Array.from)
]

/** A schema for Maps from `K` to `V`. */
export interface $ReadonlyMap<K extends Constraint, V extends Constraint> extends Leaf<
  $ReadonlyMap<K, V>,
  ReadonlyMap<K["Type"], V["Type"]>,
  ReadonlyMap<K["Encoded"], V["Encoded"]>,
  K | V
> {
  readonly key: K
  readonly value: V
}

/** Accepts a Map, and decodes its keys and values. */
const ReadonlyMap$ = <K extends Constraint, V extends Constraint>(
  key: K,
  value: V
): $ReadonlyMap<K, V> =>
  holding(
    "ReadonlyMap",
    "Map",
    { key, value },
    entries(
      (input) => input instanceof Map,
      (all) => new Map(all)
    )
  )

/** A schema for Sets of `V`. */
export interface $ReadonlySet<V extends Constraint> extends Leaf<
  $ReadonlySet<V>,
  ReadonlySet<V["Type"]>,
  ReadonlySet<V["Encoded"]>,
  V
> {
  readonly value: V
}

/** Accepts a Set, and decodes its members. */
const ReadonlySet$ = <V extends Constraint>(value: V): $ReadonlySet<V> =>
  holding("ReadonlySet", "Set", { value }, [
    variant(
      (input) => input instanceof Set,
      "values",
      arrayOf,
      (all) => new Set(all),
      Array.from
    )
  ])
export { ReadonlyMap$ as ReadonlyMap, ReadonlySet$ as ReadonlySet }

/** A schema for HashMaps from `K` to `V`. */
export interface HashMap<K extends Constraint, V extends Constraint> extends Leaf<
  HashMap<K, V>,
  Maps.HashMap<K["Type"], V["Type"]>,
  Maps.HashMap<K["Encoded"], V["Encoded"]>,
  K | V
> {
  readonly key: K
  readonly value: V
}

/** Accepts a HashMap, and decodes its keys and values. */
export const HashMap = <K extends Constraint, V extends Constraint>(
  key: K,
  value: V
): HashMap<K, V> =>
  holding("HashMap", "HashMap", { key, value }, entries(Maps.isHashMap, Maps.fromIterable))

/** A schema for HashSets of `V`. */
export interface HashSet<V extends Constraint> extends Leaf<
  HashSet<V>,
  Sets.HashSet<V["Type"]>,
  Sets.HashSet<V["Encoded"]>,
  V
> {
  readonly value: V
}

/** Accepts a HashSet, and decodes its members. */
export const HashSet = <V extends Constraint>(value: V): HashSet<V> =>
  holding("HashSet", "HashSet", { value }, [
    variant(Sets.isHashSet, "values", arrayOf, Sets.fromIterable, Array.from)
  ])
