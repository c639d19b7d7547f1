import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { onTestFinished } from "vitest"

export const fence = (info, ...lines) => ["```" + info, ...lines, "```", ""].join("\n")

/** A temporary folder that holds `files`, and is removed when the test ends. */
export const scratch = (files = {}) => {
  const root = mkdtempSync(join(tmpdir(), "fiberbook-"))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const path = (name) => join(root, name)
  const read = (name) => readFileSync(path(name), "utf8")
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), content)
  }
  const edit = (name, from, to) => write(name, read(name).replace(from, to))
  const snapshot = () =>
    readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), "hex")])
  for (const [name, content] of Object.entries(files)) write(name, content)
  return { root, path, read, write, edit, snapshot }
}

/** The ways that editors save one text. */
export const SAVED_AS = {
  "UTF-8": (text) => Buffer.from(text),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "lone CR": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16 with CRLF": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "unmarked UTF-16": (text) => Buffer.from(text, "utf16le")
}
