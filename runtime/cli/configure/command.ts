// Tangled from content/book/cli/configure/program.mdx (52a67c2a)
import { basename } from "node:path"
import { parseArgs } from "node:util"
import { UsageError } from "../command.ts"
import { Disk, diskAt } from "./disk.ts"
import * as Effect from "./effect.ts"
import { chooseFolder } from "./folder.ts"
import { apply, check, makePlan } from "./program.ts"

export const help = `Usage: fiberbook configure [FOLDER] [--check | --force]

Generates package.json fields, the settings of TypeScript, vitest, oxlint, oxfmt and typedoc, and
each package's index, from FOLDER/project.config.json. In an empty folder, starts a project.

  --check  Write nothing. List what is out of date, and exit with 1 if anything is
  --force  Overwrite generated files that were edited by hand, and conflicting fields of
           package.json. A file that this command did not write is never overwritten`

export const run = (args: Array<string>): Promise<number> => {
  const options = { check: { type: "boolean" }, force: { type: "boolean" } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  if (positionals.length > 1) throw new UsageError("name at most one folder")
  if (values.check && values.force) throw new UsageError("use either --check or --force")
  const root = chooseFolder(positionals[0] ?? ".", !values.check)

  const program = Effect.gen(function* () {
    const plan = yield* makePlan(basename(root), values.force ?? false)
    yield* values.check ? check(plan) : apply(plan, console.log)
    const fields = plan.changes.flatMap((change) => change.fields ?? [])
    if (plan.changes.length === 0) console.log("Everything is up to date.")
    if (fields.some((field) => /^(dependencies|devDependencies|workspaces)/.test(field))) {
      console.log("Next, run npm install. The tools need Node 20.19+ or 22.12+.")
    }
    return 0
  })
  return program.pipe(
    Effect.catchTag("Problems", ({ lines }) =>
      Effect.sync(() => {
        console.error(lines.join("\n"))
        return 1
      })
    ),
    Effect.provideService(Disk, diskAt(root)),
    Effect.runPromise
  )
}
