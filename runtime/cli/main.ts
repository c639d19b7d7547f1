// Tangled from content/book/cli/index.mdx (bf7196b4)
import { existsSync, readFileSync, realpathSync } from "node:fs"
import { pathToFileURL } from "node:url"
import { codeOf, type Command, Failure, UsageError } from "./command.ts"

const COMMANDS = new Map<string, { summary: string; load: () => Promise<Command> }>([
  [
    "configure",
    {
      summary: "Start a project, or generate its configuration",
      load: () => import("./configure/command.ts")
    }
  ],
  [
    "migrate",
    { summary: "Rewrite Effect 3 code to Effect 4", load: () => import("./migrate/command.ts") }
  ]
])

const help = (): string =>
  [
    "Usage: fiberbook COMMAND [OPTIONS]",
    "",
    ...[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}`),
    "",
    "  -h, --help     Show this text, or after a command, its own",
    "  -v, --version  Show the installed version"
  ].join("\n")

const version = (): string =>
  JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version

const print = (text: string): number => {
  console.log(text)
  return 0
}

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h"

const dispatch = async ([name, ...args]: Array<string>): Promise<number> => {
  if (name === undefined) throw new UsageError(`name a command: ${[...COMMANDS.keys()].join(", ")}`)
  if (isHelp(name) || name === "help") return args[0] ? dispatch([args[0], "-h"]) : print(help())
  if (name === "--version" || name === "-v") return print(version())
  const command = await COMMANDS.get(name)?.load()
  if (!command) throw new UsageError(`unknown ${name[0] === "-" ? "option" : "command"} ${name}`)
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args
  return options.some(isHelp) ? print(command.help) : command.run(args)
}

const main = async (args: Array<string>): Promise<void> => {
  process.stdout.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error
  })
  try {
    process.exitCode = await dispatch(args)
  } catch (error) {
    const misused = error instanceof UsageError || codeOf(error).startsWith("ERR_PARSE_ARGS")
    if (!misused && !(error instanceof Failure)) throw error
    const name = COMMANDS.has(args[0]) ? `fiberbook ${args[0]}` : "fiberbook"
    // Node goes on to explain `--`, which is seldom what someone with a misspelt option needs.
    console.error(
      `${name}: ${(error as Error).message.replace(/\. To specify a positional.*/s, "")}`
    )
    if (misused) console.error(`See \`${name} --help\`.`)
    process.exitCode = misused ? 2 : 1
  }
}

const isProgram = (path: string | undefined): boolean =>
  path !== undefined &&
  existsSync(path) &&
  pathToFileURL(realpathSync(path)).href === import.meta.url

if (isProgram(process.argv[1])) void main(process.argv.slice(2))
