import { findExports } from "../../literate/api/exports.ts"
import { projectRoot, relativePosix } from "../../literate/project.ts"
import type { Block, Page } from "../../literate/read/page.ts"
import { locate, sourcesOf } from "../../literate/tangle/sources.ts"

/** A block, in a form that can be cached. */
export type BlockAt = readonly [page: string, block: number]

/** Where the book defines an export, and where it uses it. */
export interface Usage {
  readonly entry: string
  readonly module: string
  readonly name: string
  readonly isValue: boolean
  /** Absent for a name that is re-exported from a package. */
  readonly definition: BlockAt | undefined
  /** The line in `runtime/`, which orders the exports of one block. */
  readonly line: number
  readonly uses: ReadonlyArray<BlockAt>
}

export const findUsage = (pages: ReadonlyArray<Page>): Array<Usage> => {
  const sources = new Map(pages.flatMap(sourcesOf).map((source) => [source.file, source]))
  const at = (page: Page, block: Block): BlockAt => [page.path, page.blocks.indexOf(block)]
  return findExports(pages).map(({ entry, module, name, isValue, definition, uses }) => {
    const source = sources.get(relativePosix(projectRoot, definition.path))
    return {
      entry,
      module,
      name,
      isValue,
      // Lines count from 1, and the first is the file's header.
      definition: source && at(source.page, locate(source, definition.line - 2).block),
      line: definition.line,
      uses: uses.map(({ page, example }) => at(page, example))
    }
  })
}
