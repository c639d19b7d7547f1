import { globSync } from "node:fs"
import { basename } from "node:path"
import ts from "typescript"
import { PATHS, type Release } from "../../literate/check/target.ts"
import { inProject } from "../../literate/project.ts"

/** The names of the values that a real release exports, by module. */
export type Peer = Record<string, Array<string>>

const readPeer = (pattern: string): Peer => {
  const files = globSync(inProject(pattern))
    .filter((path) => /^[A-Z]/.test(basename(path)))
    .sort()
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] }
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  const isValue = (symbol: ts.Symbol): boolean => {
    const { flags } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return (flags & ts.SymbolFlags.Value) !== 0
  }
  return Object.fromEntries(
    files.map((path) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)
      const values = module ? checker.getExportsOfModule(module).filter(isValue) : []
      return [basename(path, ".d.ts"), values.map((symbol) => symbol.name).sort()]
    })
  )
}

/** Reads the declarations of the real releases. */
export const readPeers = (): Record<Release, Peer> => ({
  effect3: readPeer(PATHS.effect["fiberbook/*"][0]),
  effect4: readPeer(PATHS.effect["fiberbook/v4/*"][0])
})
