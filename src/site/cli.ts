import { existsSync, readdirSync } from "node:fs"
import { resolve } from "node:path"
import { parseArgs } from "node:util"
import { FaultError, messageOf } from "../literate/fault.ts"
import { displayPath, inProject } from "../literate/project.ts"
import { serve } from "./serve.ts"
import { readStamp } from "./stamp.ts"

const USAGE = `usage: build [--base /PATH/] [--out FOLDER] [--allow-broken-links] [PAGE…]
       serve [--out FOLDER] [--port N] [--host NAME]
       dev [--port N] [--host NAME]
With pages or folders, build finds hovers and results for those alone.`

class UsageError extends Error {}

const readArguments = () => {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        base: { type: "string", default: "/" },
        out: { type: "string" },
        "allow-broken-links": { type: "boolean", default: false },
        port: { type: "string", default: process.env.PORT ?? "4321" },
        host: { type: "string", default: "localhost" }
      }
    })
  } catch (error) {
    throw new UsageError(`${messageOf(error)}\n${USAGE}`)
  }
}

/** npm runs scripts from the project's root, and keeps the caller's folder in `INIT_CWD`. */
const existing = (written: string): string => {
  const path = resolve(process.env.INIT_CWD ?? ".", written)
  if (!existsSync(path)) throw new UsageError(`${written}: no such file or folder`)
  return path
}

const main = async (): Promise<void> => {
  const { values, positionals } = readArguments()
  const [command, ...paths] = positionals
  const outDir = inProject(values.out ?? "dist")
  const address = { host: values.host, port: Number(values.port) }
  if (!/^\d+$/.test(values.port) || address.port > 65535) {
    throw new UsageError(`${values.port} is not a port number`)
  }

  if (command === "build") {
    const base = `/${values.base}/`.replace(/\/+/g, "/")
    if (!/^(\/[\w~-][\w.~-]*)*\/$/.test(base)) {
      throw new UsageError(`--base takes a path such as /docs/, not ${values.base}`)
    }
    // Astro empties the folder that it builds into.
    const isOurs = outDir === inProject("dist") || outDir.startsWith(inProject(".cache", "dist"))
    if (!isOurs && existsSync(outDir) && readdirSync(outDir).length > 0 && !readStamp(outDir)) {
      throw new UsageError(`${values.out} holds other files, which a build would delete`)
    }
    const only = paths.map(existing)
    const { buildSite } = await import("./build.ts")
    const allowBrokenLinks = values["allow-broken-links"]
    if (!(await buildSite({ outDir, base, only, allowBrokenLinks }))) process.exitCode = 1
  } else if (command === "serve" && paths.length === 0) {
    const stamp = readStamp(outDir)
    if (!stamp) throw new UsageError(`${displayPath(outDir)} holds no site; run \`npm run build\``)
    console.log(`Fiberbook is at ${(await serve(outDir, stamp.base, address)).url}`)
  } else if (command === "dev" && paths.length === 0) {
    await (await import("astro")).dev({ server: address })
  } else throw new UsageError(USAGE)
}

process.env.ASTRO_TELEMETRY_DISABLED = "1"
process.env.ASTRO_DISABLE_UPDATE_CHECK = "true"
try {
  await main()
} catch (error) {
  if (!(error instanceof FaultError || error instanceof UsageError)) throw error
  console.error(error.message)
  process.exitCode = error instanceof FaultError ? 1 : 2
}
