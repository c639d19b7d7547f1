// Tangled from content/book/schema/standard-schema.mdx (649a789d)
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { identity } from "../core/function.ts"
import { isEither } from "../data/either/either.ts"
import type { Exit } from "../fiber/exit.ts"
import type { RuntimeFiber } from "../fiber/fiber-type.ts"
import { catchAll, map } from "../fiber/instruction.ts"
import { runSyncExit } from "../fiber/run.ts"
import type { ParseOptions } from "./ast/ast.ts"
import { ArrayFormatter } from "./formatter.ts"
import { build } from "./make.ts"
import { decodingLater, effectful } from "./parse-later.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"

type Result = StandardSchemaV1.Result<unknown>

const resultOf = (exit: Exit<Result>): Result =>
  exit._tag === "Success" ? exit.value : { issues: [{ message: String(exit.cause) }] }

/** The fiber that a synchronous run left waiting, if that is how it ended. */
const stillRunning = (exit: Exit<Result>): RuntimeFiber<Result> | undefined => {
  const defect: any = exit._tag === "Failure" && exit.cause._tag === "Die" && exit.cause.defect
  return defect?.name === "AsyncFiberException" ? defect.fiber : undefined
}

/** The same schema, which also implements Standard Schema version 1. */
export const standardSchemaV1 = <A, I>(
  schema: Schema<A, I>,
  overrideOptions?: ParseOptions
): StandardSchemaV1<I, A> & SchemaClass<A, I> => {
  const decode = effectful(
    schema.ast,
    decodingLater,
    { errors: "all", ...overrideOptions },
    identity
  )
  const validate = (input: unknown): Result | Promise<Result> => {
    const decoded = decode(input)
    if (isEither(decoded) && decoded._tag === "Right") return { value: decoded.right }
    const exit = runSyncExit<Result, never>(
      catchAll(
        map(decoded, (value) => ({ value })),
        (issue) =>
          map(ArrayFormatter.formatIssue(issue), (leaves) => ({
            issues: leaves.map(({ path, message }) => ({ path, message }))
          }))
      )
    )
    const fiber = stillRunning(exit)
    return fiber
      ? new Promise<Exit<Result>>((resolve) => fiber.addObserver(resolve)).then(resultOf)
      : resultOf(exit)
  }
  return Object.assign(build(schema.ast), {
    "~standard": { version: 1, vendor: "effect", validate }
  })
}
