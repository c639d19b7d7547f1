// Tangled from content/book/cli/configure/settings.mdx (f04c6887)
export type { Effect } from "../../core/effect-type.ts"
export { catchAll, catchTag } from "../../effect/catching.ts"
export { try } from "../../effect/creating.ts"
export { acquireUseRelease } from "../../effect/resources.ts"
export { fail, gen, provideService, void } from "../../effect/sequencing.ts"
export { sync } from "../../fiber/instruction.ts"
export { runPromise } from "../../fiber/run.ts"
