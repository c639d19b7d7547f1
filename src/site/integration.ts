import { existsSync, readFileSync } from "node:fs"
import { extname } from "node:path"
import type { AstroIntegration } from "astro"
import { createGraph } from "../literate/check/dependencies.ts"
import { messageOf } from "../literate/fault.ts"
import { projectRoot, relativePosix } from "../literate/project.ts"
import type { Page } from "../literate/read/page.ts"
import { factsSlot, hoverPath } from "../literate/render/facts.ts"
import { renderFences } from "../literate/render/fences.ts"
import { tangle } from "../literate/tangle/tangle.ts"
import { assemble, type Assets, catalogue } from "./assemble.ts"
import { openBook } from "./book.ts"
import { type Entry, entryOf, readBook } from "./catalog.ts"
import { perform } from "./pool.ts"

const TYPES: Record<string, string> = { ".js": "text/javascript", ".json": "application/json" }

/** Requests for the files that `assemble` gives. */
const ASSET = /^\/(playground\/.+|names\.json|llms\.txt|(?!content\/).+\.md)$/

/**
 * Connects the book to Astro. A build has examined every page beforehand. The dev server shows a
 * page at once, examines it in the background, and reloads it with its hovers and marks.
 */
export const literate = () => {
  let graph = createGraph()
  let onUnexamined: ((page: Page) => void) | undefined

  const fences = renderFences((page) => {
    const facts = factsSlot(page, graph).read()
    if (!facts && page.blocks.length > 0) onUnexamined?.(page)
    return facts
  })

  const integration: AstroIntegration = {
    name: "literate",
    hooks: {
      "astro:server:setup": ({ server, logger }) => {
        const report = (error: unknown) => logger.error(messageOf(error))
        let catalog: Array<Entry> = []
        let assets: Promise<Assets> | undefined
        const refresh = () => {
          graph = createGraph()
          assets = undefined
          try {
            const { writes, removals } = tangle(projectRoot)
            for (const file of [...writes.keys(), ...removals]) logger.info(`tangled ${file}`)
            catalog = catalogue(readBook().map(entryOf))
          } catch (error) {
            report(error)
          }
        }
        refresh()
        server.watcher.on("all", (_, path) => {
          if (/^(content|snippets)\//.test(relativePosix(projectRoot, path))) refresh()
        })

        const waiting = new Set<string>()
        let queue = Promise.resolve()
        onUnexamined = (page) => {
          if (waiting.has(page.path)) return
          waiting.add(page.path)
          const examine = async () => {
            waiting.delete(page.path)
            await perform([[{ kind: "pages", paths: [page.path] }]])
            for (const fault of factsSlot(page, graph).read()?.faults ?? []) logger.error(fault)
            assets = undefined
            server.watcher.emit("change", page.path)
          }
          queue = queue.then(examine).catch(report)
        }

        const contentOf = async (route: string) => {
          const hovers = /^\/hovers\/(\w+)\.json$/.exec(route)?.[1]
          if (hovers && existsSync(hoverPath(hovers))) return readFileSync(hoverPath(hovers))
          const isGenerated = catalog.some((entry) => entry.route === route && !entry.path)
          if (!isGenerated && !ASSET.test(route)) return undefined
          assets ??= openBook(({ path }) =>
            catalog.some((e) => e.path === path && e.route === "/")
          ).then((book) => assemble(book, "/"))
          return (await assets).get(route)?.()
        }
        server.middlewares.use((request, response, next) => {
          const route = request.url!.split("?")[0]
          contentOf(route).then((content) => {
            if (content === undefined) return next()
            response.setHeader("content-type", TYPES[extname(route)] ?? "text/plain; charset=utf-8")
            response.end(content)
          }, next)
        })
      }
    }
  }
  return { fences, integration }
}
