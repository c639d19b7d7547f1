// Tangled from content/book/v4/schema/derived.mdx (93ff1295)
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { identity } from "../../core/function.ts"
import { firstFail } from "../../fiber/cause.ts"
import type { Exit } from "../../fiber/exit.ts"
import { decodingLater } from "../../schema/parse-later.ts"
import { pretty } from "../effect/cause.ts"
import { runFork } from "../effect/run.ts"
import { type CheckHook, type LeafHook, makeFormatterStandardSchemaV1 } from "./formatter.ts"
import type { Issue } from "./issue.ts"
import { parseLater } from "./later.ts"
import type { ParseOptions } from "./tree.ts"
import type { ConstraintDecoder } from "./types.ts"

type Verdict = StandardSchemaV1.Result<unknown>

/** A subclass of the schema that also implements Standard Schema version 1. */
export const toStandardSchemaV1 = <S extends ConstraintDecoder<unknown>>(
  self: S,
  options?: {
    readonly leafHook?: LeafHook | undefined
    readonly checkHook?: CheckHook | undefined
    readonly parseOptions?: ParseOptions | undefined
  }
): StandardSchemaV1<S["Encoded"], S["Type"]> & S => {
  const decode = parseLater(
    self.ast,
    decodingLater,
    { errors: "all", ...options?.parseOptions },
    identity
  )
  const format = makeFormatterStandardSchemaV1(options)
  const verdictOf = (exit: Exit<unknown, Issue>): Verdict => {
    if (exit._tag === "Success") return { value: exit.value }
    const issue = firstFail(exit.cause)?.error
    return issue ? format(issue) : { issues: [{ message: pretty(exit.cause) }] }
  }
  const validate = (input: unknown): Verdict | Promise<Verdict> => {
    const fiber = runFork(decode(input))
    const exit = fiber.pollUnsafe()
    return exit
      ? verdictOf(exit)
      : new Promise((resolve) => fiber.addObserver((later) => resolve(verdictOf(later))))
  }
  const Parent: any = self
  const subclass = Object.defineProperty(class extends Parent {}, "name", { value: Parent.name })
  return Object.assign(subclass, {
    "~standard": { version: 1, vendor: "effect", validate }
  }) as never
}
