import { existsSync } from "node:fs"
import { enableCompileCache } from "node:module"
import { resolve } from "node:path"
import { parseArgs } from "node:util"
import type { Session } from "./check/session.ts"
import { type Fault, FaultError, formatFault, messageOf } from "./fault.ts"
import { displayPath, inProject, projectRoot } from "./project.ts"
import { type Block, findPages, readPages } from "./read/page.ts"
import { tangle } from "./tangle/tangle.ts"

const USAGE = "usage: tangle | stitch | verify [--update | --compat] [PATH…]"

class UsageError extends Error {}

/** npm runs scripts from the project's root, and keeps the caller's folder in `INIT_CWD`. */
const pagesAt = (written: string): Array<string> => {
  const path = resolve(process.env.INIT_CWD ?? ".", written)
  if (!existsSync(path)) throw new UsageError(`${written}: no such file or folder`)
  const pages = findPages(path)
  if (pages.length === 0) throw new UsageError(`${written}: no .md or .mdx page here`)
  return pages
}

const verifyFile = async (
  path: string,
  session: Session,
  update: boolean
): Promise<{ blocks: number; faults: Array<Fault> }> => {
  const { pages, faults } = readPages([path])
  if (faults.length > 0) return { blocks: 0, faults }
  const { verifyPage } = await import("./check/verify.ts")
  const verdicts = await verifyPage(pages[0], session)
  const edits = new Map<Block, string>()
  for (const [block, { updated }] of verdicts) {
    if (update && updated !== undefined && updated !== block.code) edits.set(block, updated)
  }
  if (edits.size === 0) {
    const faults = pages[0].blocks.flatMap((block) => verdicts.get(block)?.faults ?? [])
    return { blocks: verdicts.size, faults }
  }
  const { saveExamples } = await import("./check/update.ts")
  saveExamples(pages[0], edits)
  console.log(`updated ${edits.size} of the examples in ${displayPath(path)}`)
  return verifyFile(path, session, false)
}

const verify = async (args: Array<string>): Promise<void> => {
  const options = { update: { type: "boolean" }, compat: { type: "boolean" } } as const
  let parsed
  try {
    parsed = parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    throw new UsageError(`${messageOf(error)}\n${USAGE}`)
  }
  const { update = false, compat = false } = parsed.values
  if (update && compat) throw new UsageError("--update writes Fiberbook's results; drop --compat")
  const written = parsed.positionals.length > 0 ? parsed.positionals : [inProject("content")]
  const paths = [...new Set(written.flatMap(pagesAt))]

  // Most of what follows is TypeScript, which takes a second to compile.
  enableCompileCache(inProject(".cache", "compiled"))
  const { createSession } = await import("./check/session.ts")
  const session = createSession({ target: compat ? "effect" : "fiberbook" })
  session.warmUp()
  const { analyseAhead, PAGES_AHEAD } = await import("./check/verify.ts")
  const reported = new Set<string>()
  let blocks = 0
  for (const [index, path] of paths.entries()) {
    if (paths.length > 1) console.error(`[${index + 1}/${paths.length}] ${displayPath(path)}`)
    if (index % PAGES_AHEAD === 0) {
      analyseAhead(readPages(paths.slice(index, index + PAGES_AHEAD)).pages, session)
    }
    const result = await verifyFile(path, session, update)
    blocks += result.blocks
    for (const line of result.faults.map(formatFault)) {
      if (!reported.has(line)) console.log(line)
      reported.add(line)
    }
  }
  console.log(`pages: ${paths.length}, blocks: ${blocks}, faults: ${reported.size}`)
  if (reported.size > 0) process.exitCode = 1
}

const [command, ...args] = process.argv.slice(2)
try {
  if (command === "verify") {
    await verify(args)
  } else if (command === "tangle" && args.length === 0) {
    const { writes, removals } = tangle(projectRoot)
    console.log(`runtime/: ${writes.size} written, ${removals.length} removed`)
  } else if (command === "stitch" && args.length === 0) {
    const { stitch } = await import("./tangle/stitch.ts")
    console.log(`pages changed: ${stitch(projectRoot).length}`)
  } else throw new UsageError(USAGE)
} catch (error) {
  if (!(error instanceof FaultError || error instanceof UsageError)) throw error
  console.error(
    error instanceof FaultError ? `${error.message}\nNothing was written.` : error.message
  )
  process.exitCode = error instanceof FaultError ? 1 : 2
}
