// Tangled from content/book/fiber/exit.mdx (7811eb49)
import type { Machine } from "./machine.ts"

/** The fiber whose steps are on the JavaScript stack right now, if any. */
export const running: { fiber: Machine | undefined } = { fiber: undefined }
