// The entry point of a thread that performs tasks, one at a time.
import { parentPort } from "node:worker_threads"
import { createSession } from "../literate/check/session.ts"
import { analyseAhead } from "../literate/check/verify.ts"
import { type Page, readPage } from "../literate/read/page.ts"
import { examine } from "../literate/render/examine.ts"
import { factsSlot } from "../literate/render/facts.ts"
import { listingOf, plainFigure } from "../literate/render/figure.ts"
import { highlight } from "../literate/render/highlight.ts"
import { readBook } from "./catalog.ts"
import { readPeers } from "./reference/peers.ts"
import { findUsage } from "./reference/usage.ts"
import { slotsFor, type Task } from "./tasks.ts"

const ours = createSession({ target: "fiberbook" })
const theirs = createSession({ target: "effect" })

/** Highlighting is cached too, so doing it here takes it off the one thread that Astro has. */
const examineAll = async (pages: ReadonlyArray<Page>): Promise<void> => {
  analyseAhead(pages, ours, true)
  analyseAhead(pages, theirs)
  for (const page of pages) {
    const { blocks } = factsSlot(page, ours.graph).write(await examine(page, ours, theirs))
    for (const [index, block] of page.blocks.entries()) {
      await highlight(listingOf(block, blocks[index]))
    }
  }
}

const perform = async (task: Task): Promise<void> => {
  if (task.kind === "pages") return examineAll(task.paths.map(readPage))
  if (task.kind === "peer types") return analyseAhead(task.paths.map(readPage), theirs)
  const pages = readBook()
  const slots = slotsFor(pages)
  if (task.kind === "usage") slots.usage.write(findUsage(pages))
  else if (task.kind === "peers") slots.peers.write(readPeers())
  else {
    const { readReference } = await import("./reference/typedoc.ts")
    for (const { signature } of slots.reference.write(await readReference())) {
      await plainFigure(signature, "ts")
    }
  }
}

parentPort!.on("message", async (task: Task) => {
  await perform(task)
  parentPort!.postMessage("done")
})
