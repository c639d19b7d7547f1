// Tangled from content/book/core/pipe.mdx (1b3fff6b)
export { pipeArguments } from "./core/pipe.ts"
export type { Pipeable } from "./core/pipe-types.ts"
