// Tangled from content/book/schema/effects.mdx (047add48)
import { firstFail } from "../fiber/cause.ts"
import { runSync, runSyncExit } from "../fiber/run.ts"
import { Forbidden } from "./issue.ts"
import { type Mode, reject } from "./outcome.ts"
import { runtime } from "./run-now.ts"

// The doubled word is Effect's, and tests that match the message depend on it.
const WAITS =
  "cannot be be resolved synchronously, this is caused by using runSync on an effect that performs async work"

const perform: Mode["perform"] = (effect, ast, input) => {
  const exit = runSyncExit(effect as Parameters<typeof runSyncExit<unknown, any>>[0])
  if (exit._tag === "Success") return exit.value
  const { cause } = exit
  const waits = cause._tag === "Die" && (cause.defect as Error)?.name === "AsyncFiberException"
  return reject(firstFail(cause)?.error ?? new Forbidden(ast, input, waits ? WAITS : String(cause)))
}

/** Returns `value`, and lets the synchronous modes run effects from now on. */
export const withRuntime = <T>(value: T): T => {
  runtime.perform = perform
  runtime.run = runSync
  return value
}
