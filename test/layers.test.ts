import { globSync, readFileSync } from "node:fs"
import { posix } from "node:path"
import ts from "typescript"
import { expect, test } from "vitest"

const LAYERS = [
  ["core"],
  ["data"],
  ["fiber"],
  ["effect"],
  ["concurrency", "stm"],
  ["schema", "stream"],
  ["cli", "extras", "v4"]
]

const folderOf = (file) => file.split("/")[1]
const isPublic = (file) => /^runtime\/((v4|extras)\/)?([A-Z]\w*|index)\.ts$/.test(file)
const heightOf = (file) =>
  folderOf(file).endsWith(".ts")
    ? LAYERS.length
    : LAYERS.findIndex((layer) => layer.includes(folderOf(file)))

const files = globSync("runtime/**/*.ts").map((path) => {
  const file = path.replaceAll("\\", "/")
  const text = readFileSync(file, "utf8")
  const imports = ts.preProcessFile(text).importedFiles.map((each) => each.fileName)
  return { file, imports, syntax: ts.createSourceFile(file, text, ts.ScriptTarget.Latest) }
})
const edges = files.flatMap(({ file, imports }) =>
  imports.map((specifier) => ({ file, specifier }))
)

test("every file is in a layer", () => {
  expect(files.map(({ file }) => file).filter((file) => heightOf(file) < 0)).toEqual([])
})

// Cycles within a layer are the linter's job.
test("imports point down", () => {
  const upward = edges.filter(
    ({ file, specifier }) =>
      specifier.startsWith(".") &&
      heightOf(posix.join(posix.dirname(file), specifier)) > heightOf(file)
  )
  expect(upward).toEqual([])
})

test("only the command line imports Node, and nothing imports Effect", () => {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"))
  const foreign = edges.filter(({ file, specifier }) =>
    specifier.startsWith("node:")
      ? folderOf(file) !== "cli"
      : !specifier.startsWith(".") && !(specifier in dependencies)
  )
  expect(foreign).toEqual([])
})

test("public modules only re-export", () => {
  const offenders = files.filter(
    ({ file, syntax }) => isPublic(file) && !syntax.statements.every(ts.isExportDeclaration)
  )
  expect(offenders.map(({ file }) => file)).toEqual([])
})

test("modules hold only declarations, so a bundler may drop whatever is unused", () => {
  const acts = (node) =>
    ts.isExpressionStatement(node) || ts.isIfStatement(node) || ts.isIterationStatement(node, true)
  const offenders = files.filter(
    ({ file, syntax }) => folderOf(file) !== "cli" && syntax.statements.some(acts)
  )
  expect(offenders.map(({ file }) => file)).toEqual([])
})
