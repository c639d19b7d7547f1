import { existsSync, readFileSync } from "node:fs"
import { parse } from "@babel/parser"
import { expect, test } from "vitest"
import { CHANGES } from "../../runtime/cli/migrate/table/index.ts"
import { pathsIn } from "../../runtime/cli/migrate/template.ts"

const OURS = [...readFileSync("runtime/index.ts", "utf8").matchAll(/\* as (\w+)/g)].map((m) => m[1])

/** Each path that the modules' declaration files export, and whether it names a type. */
const declaredIn = (folder, modules) => {
  const paths = new Map()
  const visit = (statements, prefix) => {
    for (const statement of statements) {
      if (!prefix.includes(".") && statement.type !== "ExportNamedDeclaration") continue
      const { type, id, body, declarations = [] } = statement.declaration ?? statement
      const others = [...declarations, ...(statement.specifiers ?? [])]
      for (const name of [id, ...others.map((each) => each.exported ?? each.id)].filter(Boolean)) {
        const path = `${prefix}.${name.name}`
        paths.set(path, paths.get(path) || /^TS(Interface|TypeAlias|Module)Decl/.test(type))
      }
      if (type === "TSModuleDeclaration") visit(body.body, `${prefix}.${id.name}`)
    }
  }
  for (const module of modules.filter((module) => existsSync(`${folder}/${module}.d.ts`))) {
    const text = readFileSync(`${folder}/${module}.d.ts`, "utf8")
    const plugins = [["typescript", { dts: true }]]
    const options = { sourceType: "module", plugins, attachComment: false, errorRecovery: true }
    visit(parse(text, options).program.body, module)
  }
  return paths
}

const three = declaredIn("node_modules/effect3/dist/dts", OURS)
const four = declaredIn("node_modules/effect4/dist", [...OURS, "Latch", "Semaphore"])
const rows = CHANGES.filter(({ types }) => types)

test("the table's old types are in effect 3 alone, and its new ones in effect 4", () => {
  const wrong = rows.flatMap(({ names, survives = false, now }) => [
    ...names.filter((name) => !three.has(name) || four.has(name) !== survives),
    ...pathsIn(now).filter((path) => !four.has(path))
  ])
  expect(wrong).toEqual([])
})

test("the table has each type that our modules lost in effect 4, brands and variance aside", () => {
  const covered = new Set(CHANGES.flatMap(({ names, since }) => (since ? [] : names)))
  const isCovered = (path) => {
    const owner = path.slice(0, path.lastIndexOf("."))
    return covered.has(path) || (covered.has(owner) && !four.has(owner))
  }
  const lost = [...three].flatMap(([path, isType]) => (isType && !four.has(path) ? [path] : []))
  const missed = lost.filter(
    (path) =>
      !/(Type|Schema|Refinement)Id|Variance|Unify|TypeLambda/.test(path) &&
      !covered.has(path.split(".")[0]) &&
      !isCovered(path)
  )
  expect(lost).toContain("Fiber.RuntimeFiber")
  expect(missed).toEqual([])
})
