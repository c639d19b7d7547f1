import { globSync } from "node:fs"
import { basename, dirname } from "node:path"
import ts from "typescript"
import { PATHS } from "../check/target.ts"
import type { Place } from "../fault.ts"
import { inProject, projectRoot, relativePosix } from "../project.ts"
import type { Example, Page } from "../read/page.ts"

export interface Use {
  readonly page: Page
  readonly example: Example
}

/** One name that a public module exports. */
export interface Export {
  /** The entry point, such as `fiberbook/v4`. */
  readonly entry: string
  readonly module: string
  readonly name: string
  readonly isValue: boolean
  readonly contract: string
  /** In `runtime/`, or in a package that is re-exported. */
  readonly definition: Place
  /** The examples that use it, in the book's order. */
  readonly uses: Array<Use>
}

const createProgram = (modules: Array<string>, examples: Map<string, Use>): ts.Program => {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: PATHS.fiberbook,
    pathsBasePath: projectRoot,
    allowJs: true,
    noLib: true,
    types: []
  }
  const host = ts.createCompilerHost(options, true)
  const { readFile } = host
  host.readFile = (path) => examples.get(path)?.example.code ?? readFile(path)
  return ts.createProgram([...modules, ...examples.keys()], options, host)
}

/** Every export of every public module, with the examples in which the checker finds it. */
export const findExports = (pages: ReadonlyArray<Page>): Array<Export> => {
  const modules = globSync(inProject("runtime/{,v4/,extras/}*.ts"))
    .filter((path) => /^[A-Z]/.test(basename(path)))
    .sort()
  const examples = new Map(
    pages
      .flatMap((page) =>
        page.blocks.flatMap((b) => (b.kind === "example" ? { page, example: b } : []))
      )
      .map((use, i) => [`${ts.sys.resolvePath(".")}/example-${i}.${use.example.extension}`, use])
  )
  const program = createProgram(modules, examples)
  const checker = program.getTypeChecker()
  const resolve = (symbol: ts.Symbol | undefined): ts.Symbol | undefined =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  const byModule = new Map<ts.Symbol | undefined, Map<string, Export>>()
  for (const path of modules) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!
    const entry = relativePosix(projectRoot, dirname(path)).replace("runtime", "fiberbook")
    const exports = checker.getExportsOfModule(module).map((exported): Export => {
      const symbol = resolve(exported)!
      const node = symbol.valueDeclaration ?? symbol.declarations![0]
      const file = node.getSourceFile()
      return {
        entry,
        module: basename(path, ".ts"),
        name: exported.name,
        isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
        contract: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        definition: {
          path: file.fileName,
          line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1
        },
        uses: []
      }
    })
    byModule.set(module, new Map(exports.map((each) => [each.name, each])))
  }

  const all = [...byModule.values()].flatMap((exports) => [...exports.values()])
  // An entry point also exports `pipe` and a few others of the Function module by themselves.
  const fromEntry = (owner: ts.Node, name: string): Export | undefined =>
    ts.isStringLiteral(owner)
      ? all.find((e) => e.entry === owner.text && e.module === "Function" && e.name === name)
      : undefined

  for (const [path, use] of examples) {
    const record = (owner: ts.Node, name: string): void => {
      const module = byModule.get(resolve(checker.getSymbolAtLocation(owner)))
      const found = module ? module.get(name) : fromEntry(owner, name)
      if (found && found.uses.at(-1) !== use) found.uses.push(use)
    }
    const visit = (node: ts.Node): void => {
      if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
        record(node.expression, node.name.text)
      } else if (ts.isQualifiedName(node) && ts.isIdentifier(node.left)) {
        record(node.left, node.right.text)
      } else if (ts.isImportSpecifier(node)) {
        record(node.parent.parent.parent.moduleSpecifier, (node.propertyName ?? node.name).text)
      }
      ts.forEachChild(node, visit)
    }
    visit(program.getSourceFile(path)!)
  }
  return all
}
