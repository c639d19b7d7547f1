import { digestFiles, type Slot, slot } from "../literate/cache.ts"
import type { Release } from "../literate/check/target.ts"
import type { Page } from "../literate/read/page.ts"
import type { Peer } from "./reference/peers.ts"
import type { Member } from "./reference/typedoc.ts"
import type { Usage } from "./reference/usage.ts"

/** Slow work that a worker does. Each task leaves its result in the cache. */
export type Task =
  | { readonly kind: "pages" | "peer types"; readonly paths: ReadonlyArray<string> }
  | { readonly kind: "reference" | "usage" | "peers" }

export interface Slots {
  readonly reference: Slot<Array<Member>>
  readonly usage: Slot<Array<Usage>>
  readonly peers: Slot<Record<Release, Peer>>
}

export const slotsFor = (pages: ReadonlyArray<Page>): Slots => {
  const tools = digestFiles("src/site/reference/*.ts", "src/literate/api/*.ts", "typedoc.json")
  const runtime = digestFiles("runtime/**/*.ts")
  const blocks = pages.flatMap((page) => page.blocks.flatMap((block) => [page.path, block.code]))
  return {
    reference: slot("reference", [tools, runtime]),
    usage: slot("usage", [tools, runtime, ...blocks]),
    peers: slot("peers", [tools])
  }
}
