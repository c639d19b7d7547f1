import { findExports } from "../api/exports.ts"
import { importsOf } from "../check/dependencies.ts"
import type { Hover } from "../check/twoslash.ts"

let contracts: Map<string, string> | undefined

/**
 * At a call of a function with two forms, TypeScript shows the comment of the chosen signature,
 * which has none. This gives such a hover on `Module.name` the contract of the export.
 */
export const withContracts = (code: string, hovers: ReadonlyArray<Hover>): Array<Hover> => {
  const lines = code.split("\n")
  const imports = importsOf(code)
  return hovers.map((hover) => {
    const { line, character, length, docs } = hover
    const module = /(?<![\w$.])([A-Z]\w*)\.$/.exec(lines[line]?.slice(0, character) ?? "")?.[1]
    const entry = module && imports.find(({ names }) => names?.includes(module))?.specifier
    if (docs || !entry) return hover
    contracts ??= new Map(
      findExports([]).map((e) => [`${e.entry}/${e.module}.${e.name}`, e.contract])
    )
    const name = lines[line].slice(character, character + length)
    return { ...hover, docs: contracts.get(`${entry}/${module}.${name}`) }
  })
}
