// Tangled from content/book/cli/migrate/index.mdx (3af18d48)
import { relative } from "node:path"
import { parseArgs } from "node:util"
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff"
import * as v4 from "../../v4/index.ts"
import { Failure, reasonOf, UsageError } from "../command.ts"
import { readText, writeText } from "../files.ts"
import type { Text } from "../text.ts"
import { ALIAS_ADVICE, findAlias } from "./alias.ts"
import { type Finding, rewrite, type Rewritten } from "./rewrite.ts"
import { COMPONENT, findSources } from "./sources.ts"
import { linkOf } from "./table/change.ts"

export const help: string = `Usage: fiberbook migrate [--write] [--site URL] PATH...

Rewrites Effect 3 code to Effect 4, in files that import from effect or fiberbook.
Prints a diff, and lists what is left for you as path:line with a link to the guide.

  -w, --write   Save the changes instead of printing them
  --site URL    Where the Fiberbook site is served, to make the links whole`

const diffOf = (path: string, { content, encoding, bom }: Text, code: string): Buffer => {
  const name = relative(".", path).replaceAll("\\", "/")
  const charset = encoding === "latin1" ? encoding : "utf8"
  const label = Buffer.from(name).toString(charset)
  const [before, after] = [content, code].map((text) => (bom ? `\uFEFF${text}` : text))
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
  const patch = createTwoFilesPatch(
    `a/${label}`,
    `b/${label}`,
    before,
    after,
    undefined,
    undefined,
    options
  )
  return Buffer.from(patch, charset)
}

/** A module that stays on Effect 3 is one piece of news, however often it is used. */
const describe = (path: string, findings: ReadonlyArray<Finding>, site: string): Array<string> => {
  const lines = new Map<string, string>()
  for (const { subject, change, line } of findings) {
    const key = change.once ? subject : `${line} ${subject}`
    const text = `${path}:${line}: ${subject}: ${change.now} ${site}${linkOf(change, subject)}`
    if (!lines.has(key)) lines.set(key, text)
  }
  return [...lines.values()]
}

const causeOf = (error: unknown): string => reasonOf(error).replace(/\.? \(\d+:\d+\)$/, "")

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`

const IMPORTS_EFFECT_3 = /\bfrom\s*["'](effect|fiberbook)(\/[A-Z]\w*)?["']/

const migrate = (path: string, { content, encoding }: Text, aliased: boolean): Rewritten => {
  if (COMPONENT.test(path)) {
    if (!IMPORTS_EFFECT_3.test(content)) return { code: content, findings: [] }
    throw new Failure("a script inside a component cannot be rewritten; change it by hand")
  }
  try {
    return rewrite(path, content, v4, aliased)
  } catch (error) {
    // In Shift JIS or GBK, half of a character can read as a backslash or a quote.
    if (encoding === "latin1" && error instanceof SyntaxError) {
      error.message = `${causeOf(error)}; the file is in a code page, so try saving it as UTF-8`
    }
    throw error
  }
}

export const run = (args: Array<string>): number => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { write: { type: "boolean", short: "w" }, site: { type: "string", default: "" } }
  })
  if (positionals.length === 0) throw new UsageError("name the files or folders to migrate")

  let [changed, left, failed] = [0, 0, 0]
  const fail = (path: string, error: unknown): void => {
    const line = (error as { loc?: { line: number } }).loc?.line
    const reason = causeOf(error)
    console.error(line ? `${path}:${line}: cannot parse: ${reason}` : `${path}: ${reason}`)
    failed++
  }
  const site = values.site.replace(/\/$/, "")
  const aliases = new Set<string>()
  const paths = findSources(positionals, fail)
  if (paths.length + failed === 0) {
    throw new Failure(`found no TypeScript or JavaScript file in ${positionals.join(", ")}`)
  }
  for (const path of paths) {
    try {
      const text = readText(path)
      const alias = /["']effect[/"']/.test(text.content) ? findAlias(path) : undefined
      const { code, findings, from } = migrate(path, text, alias !== undefined)
      if (code !== text.content) {
        if (values.write) writeText(path, { ...text, content: code })
        else process.stdout.write(diffOf(path, text, code))
        changed++
        if (alias && from === "effect") aliases.add(relative(".", alias))
      }
      const placed = findings.map((it) => (values.write ? { ...it, line: it.newLine } : it))
      const lines = describe(path, placed, site)
      for (const line of lines) console.error(line)
      left += lines.length
    } catch (error) {
      fail(path, error)
    }
  }
  for (const alias of aliases) {
    console.error(`${alias}: ${ALIAS_ADVICE} ${site}/migrate/codemod/#when-effect-is-an-alias`)
  }

  const verb = values.write ? "Changed" : "Would change"
  const summary = [`${verb} ${changed} of ${count(paths.length, "file")}.`]
  if (left > 0) summary.push(`${count(left, "place")} to look at.`)
  if (failed > 0) summary.push(`${count(failed, "path")} left untouched by an error.`)
  if (changed > 0 && !values.write) summary.push("Add --write to save.")
  console.error(summary.join(" "))
  return failed > 0 ? 1 : 0
}
