import { globSync } from "node:fs"
import { basename, relative } from "node:path"
import ts from "typescript"

const printer = ts.createPrinter({ removeComments: true })

const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/import\("[^"]*"\)\./g, "")
    .replace(/^(export )?(declare )?/, "")
    .replace(/\s+/g, " ")

const isOurs = (node) => node.getSourceFile().fileName.includes("lib/types/")

const isTopLevel = (node) =>
  ts.isVariableDeclaration(node) || (node.parent !== undefined && ts.isSourceFile(node.parent))

/**
 * The built package's public API, one declaration to a line: every export of every module, and
 * then each unexported type that their signatures reach.
 */
export const apiReport = (): string => {
  const modules = globSync("lib/types/{,v4/,extras/}*.d.ts")
    .filter((path) => /^([A-Z]|index)/.test(basename(path)))
    .sort()
  const program = ts.createProgram(modules, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const declarationsOf = (symbol) => {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return (target?.declarations ?? []).filter((node) => isOurs(node) && isTopLevel(node))
  }

  const reached = new Set()
  const lines = modules.flatMap((path) => {
    const module = relative("lib/types", path).replaceAll("\\", "/").replace(".d.ts", "")
    return checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .map((symbol) => {
        const declarations = declarationsOf(symbol)
        declarations.forEach((node) => reached.add(node))
        return [`${module}.${symbol.name}`, ...declarations.map(print)].join(" = ")
      })
      .sort()
  })

  const exported = reached.size
  const visit = (node) => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit)
    declarationsOf(checker.getSymbolAtLocation(node)).forEach((found) => reached.add(found))
  }
  for (const node of reached) visit(node)
  const supporting = new Set(
    [...reached].slice(exported).map((node) => `supporting ${print(node)}`)
  )
  return `${[...lines, ...[...supporting].sort()].join("\n")}\n`
}
