// Tangled from content/book/cli/configure/program.mdx (952095f7)
import { existsSync, statSync } from "node:fs"
import { dirname, join, relative, resolve } from "node:path"
import { Failure, UsageError } from "../command.ts"
import { CONFIG } from "./settings.ts"

const projectOf = (folder: string): string | undefined => {
  if (existsSync(join(folder, CONFIG))) return folder
  return dirname(folder) === folder ? undefined : projectOf(dirname(folder))
}

/** The folder to configure. Throws a `Failure` if it cannot be the one that was meant. */
export const chooseFolder = (written: string, mayStart: boolean): string => {
  const root = resolve(written)
  if (existsSync(root) && !statSync(root).isDirectory()) {
    throw new UsageError(`${written} is a file; name the folder that holds ${CONFIG}`)
  }
  const project = projectOf(root)
  if (project === root || (project === undefined && mayStart)) return root
  const missing = `there is no ${join(written, CONFIG)}`
  if (project === undefined) throw new Failure(`${missing} to check against`)
  throw new Failure(
    `${missing}, but there is ${relative(".", join(project, CONFIG))}; ` +
      "run the command on that folder, or write a config here for a project of its own"
  )
}
