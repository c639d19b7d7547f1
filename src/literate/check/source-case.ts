import { globSync } from "node:fs"
import ts from "typescript"
import type { Fault } from "../fault.ts"
import { inProject, projectRoot, relativePosix } from "../project.ts"
import type { SourceBlock } from "../read/page.ts"
import { specifierOf } from "../run/bundle.ts"
import type { Observation } from "../run/observe.ts"
import {
  fencePlace,
  locate,
  placeOf,
  readTangled,
  type Source,
  wasEdited
} from "../tangle/sources.ts"
import type { Session } from "./session.ts"
import type { Analysis } from "./twoslash.ts"

const NO_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: "" })

const driftFaults = (source: Source): Array<Fault> => {
  const tangled = readTangled(inProject(source.file))
  if (tangled?.body === source.body) return []
  const command = tangled && wasEdited(tangled) ? "stitch" : "tangle"
  const message = `${source.file} is out of step with this page; run \`npm run ${command}\``
  return [{ ...fencePlace(source), message }]
}

const isQuiet = ({ thrown, stuck, prints }: Observation): boolean =>
  !thrown && !stuck && prints.length === 0

const load = (files: ReadonlyArray<string>, session: Session): Promise<Observation> => {
  const code = files.map((file) => `import ${JSON.stringify(specifierOf(file))}\n`).join("")
  const origin = { path: inProject("runtime"), line: 1 }
  return session.run({
    library: "fiberbook",
    dependencies: session.graph(origin.path, code),
    compile: () => ({ code, map: NO_MAP, origin }),
    passes: isQuiet
  })
}

const wholeLoads = new WeakMap<Session, Promise<Observation>>()

/** One thread loads the whole runtime. Only if that is not quiet does each file get its own. */
const loadFaults = async (source: Source, session: Session): Promise<Array<Fault>> => {
  if (!wholeLoads.has(session)) {
    const paths = globSync(inProject("runtime/**/*.ts")).sort()
    const files = paths.map((path) => relativePosix(projectRoot, path))
    wholeLoads.set(session, load(files, session))
  }
  if (isQuiet(await wholeLoads.get(session)!)) return []
  const { thrown, stuck, prints } = await load([source.file], session)
  const problem = thrown ? thrown.message + thrown.trace : (stuck?.message ?? prints[0]?.text)
  if (problem === undefined) return []
  return [{ ...fencePlace(source), message: `${source.file} does not load quietly: ${problem}` }]
}

/** Whether a block after the first starts in the middle of a declaration. */
const startsMidway = (source: Source, block: SourceBlock, file: ts.SourceFile): boolean => {
  const before = source.blocks.slice(0, source.blocks.indexOf(block))
  const offset = before.reduce((sum, { code }) => sum + code.length + 2, 0)
  return file.statements.some((node) => node.getStart(file) < offset && offset < node.end)
}

/** The faults of each block of a file. Those of the file as a whole go to its first block. */
export const checkSource = async (
  source: Source,
  analysis: Analysis,
  session: Session
): Promise<Map<SourceBlock, Array<Fault>>> => {
  const drift = driftFaults(source)
  const whole = drift.length > 0 ? drift : await loadFaults(source, session)
  const file = ts.createSourceFile(source.file, source.body, ts.ScriptTarget.Latest)
  const faultsOf = (block: SourceBlock, index: number): Array<Fault> => [
    ...(index === 0 ? whole : []),
    ...(startsMidway(source, block, file)
      ? [{ ...block.origin, message: "a source block holds whole top-level declarations" }]
      : []),
    ...analysis.errors
      .filter((error) => locate(source, error.line).block === block)
      .map(({ line, code, text }) => ({
        ...placeOf(source, line),
        message: `type error ${code}: ${text}`
      }))
  ]
  return new Map(source.blocks.map((block, index) => [block, faultsOf(block, index)]))
}
