// Tangled from content/book/schema/exit.mdx (418bcb95)
import { type Cause as CauseValue, isCause } from "../fiber/cause.ts"
import { type Exit as ExitValue, failCause, isExit, succeed } from "../fiber/exit.ts"
import { JSONIdentifierAnnotationId } from "./ast/annotations.ts"
import { type CauseEncoded, fromTree, toTree } from "./cause-tree.ts"
import type { TypeOf } from "./collection.ts"
import { repack } from "./connect.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { Literal } from "./literals.ts"
import { make } from "./make.ts"
import { builtIn, container } from "./native.ts"
import { Int } from "./numbers.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import { Struct } from "./struct.ts"
import { suspend } from "./suspend.ts"
import type { transform } from "./transform.ts"
import { Union } from "./union.ts"

export type { CauseEncoded, FiberIdEncoded } from "./cause-tree.ts"

const variant = (tag: string, fields?: Struct.Fields): Schema.Any =>
  Struct({ _tag: Literal(tag), ...fields })

const innerId = suspend((): Schema.Any => fiberId)
const fiberId: Schema.Any = Union(
  variant("None").annotations({ identifier: "FiberIdNoneEncoded" }),
  variant("Runtime", { id: Int, startTimeMillis: Int }).annotations({
    identifier: "FiberIdRuntimeEncoded"
  }),
  variant("Composite", { left: innerId, right: innerId }).annotations({
    identifier: "FiberIdCompositeEncoded"
  })
).annotations({ identifier: "FiberIdEncoded" })

let treesMade = 0

const causeTree = (error: Schema.All, defect: Schema.All): Schema.Any => {
  const branch = suspend(() => tree)
  const tree: Schema.Any = Union(
    variant("Empty"),
    variant("Fail", { error }),
    variant("Die", { defect }),
    variant("Interrupt", { fiberId }),
    variant("Sequential", { left: branch, right: branch }),
    variant("Parallel", { left: branch, right: branch })
  ).annotations({
    title: `CauseEncoded<${error}>`,
    [JSONIdentifierAnnotationId]: `CauseEncoded${treesMade++}`
  })
  return tree
}

type TreeOf<E, D> = SchemaClass<
  CauseEncoded<Schema.Type<E>, Schema.Type<D>>,
  CauseEncoded<Schema.Encoded<E>, Schema.Encoded<D>>,
  Schema.Context<E | D>
>

interface CauseParts<E, D> {
  readonly error: E
  readonly defect: D
}

/** A schema for a Cause on both sides. */
export interface CauseFromSelf<E extends Schema.All, D extends Schema.All> extends AnnotableDeclare<
  CauseFromSelf<E, D>,
  CauseValue<Schema.Type<E>>,
  CauseValue<Schema.Encoded<E>>,
  [E, D]
> {}

/** Accepts a Cause, and decodes its errors and defects. */
export const CauseFromSelf = <E extends Schema.All, D extends Schema.All>({
  error,
  defect
}: CauseParts<E, D>): CauseFromSelf<E, D> =>
  container(
    [error, defect],
    [
      {
        accepts: isCause,
        shape: (e, d) => causeTree(make(e), make(d)).ast,
        open: toTree,
        close: fromTree
      }
    ],
    { ...builtIn("Cause"), title: `Cause<${error}>` }
  )

/** A schema for a Cause in its plain form. */
export interface Cause<E extends Schema.All, D extends Schema.All> extends transform<
  TreeOf<E, D>,
  CauseFromSelf<TypeOf<E>, TypeOf<D>>
> {}

/** A Cause, encoded as a tree of tagged objects. */
export const Cause = <E extends Schema.All, D extends Schema.All>(
  parts: CauseParts<E, D>
): Cause<E, D> => {
  const { error, defect }: CauseParts<any, any> = parts
  const to = CauseFromSelf({ error: typeSchema(error), defect: typeSchema(defect) })
  return repack(causeTree(error, defect), to, fromTree, toTree)
}

interface ExitParts<A, E, D> {
  readonly success: A
  readonly failure: E
  readonly defect: D
}

/** A schema for an Exit on both sides. */
export interface ExitFromSelf<
  A extends Schema.All,
  E extends Schema.All,
  D extends Schema.All
> extends AnnotableDeclare<
  ExitFromSelf<A, E, D>,
  ExitValue<Schema.Type<A>, Schema.Type<E>>,
  ExitValue<Schema.Encoded<A>, Schema.Encoded<E>>,
  [A, E, D]
> {}

/** Accepts an Exit, and decodes its value or its cause. */
export const ExitFromSelf = <A extends Schema.All, E extends Schema.All, D extends Schema.All>({
  success,
  failure,
  defect
}: ExitParts<A, E, D>): ExitFromSelf<A, E, D> =>
  container(
    [success, failure, defect],
    [
      {
        accepts: (input) => isExit(input) && input._tag === "Success",
        shape: (value) => value,
        open: (exit) => exit.value,
        close: succeed
      },
      {
        accepts: isExit,
        shape: (_, e, d) => CauseFromSelf({ error: make(e), defect: make(d) }).ast,
        open: (exit) => exit.cause,
        close: failCause
      }
    ],
    { ...builtIn("Exit"), title: `Exit<${success}, ${failure}>` }
  )

/** The plain form of an Exit. */
export type ExitEncoded<A, E, D> =
  | { readonly _tag: "Failure"; readonly cause: CauseEncoded<E, D> }
  | { readonly _tag: "Success"; readonly value: A }

/** A schema for an Exit in its plain form. */
export interface Exit<
  A extends Schema.All,
  E extends Schema.All,
  D extends Schema.All
> extends transform<
  Union<
    [
      Struct<{ _tag: Literal<["Failure"]>; cause: TreeOf<E, D> }>,
      Struct<{ _tag: Literal<["Success"]>; value: A }>
    ]
  >,
  ExitFromSelf<TypeOf<A>, TypeOf<E>, TypeOf<D>>
> {}

/** An Exit, encoded as tagged objects. */
export const Exit = <A extends Schema.All, E extends Schema.All, D extends Schema.All>(
  parts: ExitParts<A, E, D>
): Exit<A, E, D> => {
  const { success, failure, defect }: ExitParts<any, any, any> = parts
  return repack(
    Union(
      variant("Failure", { cause: causeTree(failure, defect) }),
      variant("Success", { value: success })
    ).annotations({
      title: `ExitEncoded<${success}, ${failure}, ${defect}>`
    }),
    ExitFromSelf({
      success: typeSchema(success),
      failure: typeSchema(failure),
      defect: typeSchema(defect)
    }),
    (plain) => (plain._tag === "Success" ? succeed(plain.value) : failCause(fromTree(plain.cause))),
    (exit) =>
      exit._tag === "Success"
        ? { _tag: "Success", value: exit.value }
        : { _tag: "Failure", cause: toTree(exit.cause) }
  )
}
