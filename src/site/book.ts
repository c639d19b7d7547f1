import { createGraph } from "../literate/check/dependencies.ts"
import type { Page } from "../literate/read/page.ts"
import { factsSlot, type PageFacts } from "../literate/render/facts.ts"
import { type Entry, entryOf, readBook } from "./catalog.ts"
import { perform } from "./pool.ts"
import { type Slots, slotsFor, type Task } from "./tasks.ts"

type Results = { readonly [K in keyof Slots]: NonNullable<ReturnType<Slots[K]["read"]>> }

/** Everything that the generated pages are made from. */
export interface Book extends Results {
  /** By the page's path. */
  readonly chapters: ReadonlyMap<string, Chapter>
}

export interface Chapter {
  readonly page: Page
  readonly entry: Entry
  /** Absent when the page has not been examined. */
  readonly facts: PageFacts | undefined
}

/** Pages that are type-checked together. */
const BATCH = 16

/** Reads the book, and does whatever slow work the cache does not already hold. */
export const openBook = async (shouldExamine: (page: Page) => boolean): Promise<Book> => {
  const graph = createGraph()
  const pages = readBook()
  const chapters = pages.map((page) => ({
    page,
    entry: entryOf(page),
    slot: factsSlot(page, graph)
  }))
  const slots = slotsFor(pages)
  // A page with faults is tried again, in case it failed by chance.
  const due = chapters
    .filter(({ page }) => page.blocks.length > 0 && shouldExamine(page))
    .filter(({ slot }) => slot.read()?.faults.length !== 0)
    .map(({ page }) => page.path)
  const batches = (kind: "pages" | "peer types", size: number): Array<Task> =>
    Array.from({ length: Math.ceil(due.length / size) }, (_, index) => ({
      kind,
      paths: due.slice(index * size, (index + 1) * size)
    }))
  const surveys = (["reference", "usage", "peers"] as const)
    .filter((kind) => slots[kind].read() === undefined)
    .map((kind): Task => ({ kind }))
  // With much to do, the real releases go first, so that no worker holds two checkers at once.
  await perform(
    due.length > 2 * BATCH
      ? [[...surveys, ...batches("peer types", 2 * BATCH)], batches("pages", BATCH)]
      : [[...surveys, ...batches("pages", BATCH / 2)]]
  )
  const result = <A>(value: A | undefined): A => {
    if (value === undefined) throw new Error("a page changed while the site was being prepared")
    return value
  }
  return {
    chapters: new Map(
      chapters.map(({ page, entry, slot }) => [page.path, { page, entry, facts: slot.read() }])
    ),
    reference: result(slots.reference.read()),
    usage: result(slots.usage.read()),
    peers: result(slots.peers.read())
  }
}
