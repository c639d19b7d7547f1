// Tangled from content/book/stream/callbacks.mdx (70b29a86)
import type { Exit } from "../fiber/exit.ts"
import type { Batch } from "./stream.ts"

/** One outcome of pulling a stream: some values, its end or its failure. */
export interface Take<out A, out E = never> {
  readonly outcome: Exit<Batch<A> | undefined, E>
}

export const takeOf = <A, E = never>(outcome: Take<A, E>["outcome"]): Take<A, E> => ({ outcome })
