// Tangled from content/book/cli/migrate/syntax.mdx (41e56928)
import { isReference, type Lookup, makeLookup, meaningOf } from "./scope.ts"
import { keyOf, nameOf, type Node, ownerOf, type Tree } from "./syntax.ts"

/** Matches a specifier of the Effect 3 API, and captures its package and module. */
export const EFFECT_3 = /^(effect|fiberbook)(?:\/([A-Z]\w*))?$/

export const join = (path: string, name: string): string => (path ? `${path}.${name}` : name)

export const moduleOf = (path: string): string => path.split(".")[0]

export interface Names {
  readonly lookup: Lookup
  /** The path of each import specifier that the codemod follows. */
  readonly imported: ReadonlyMap<Node, string>
  readonly declarationOf: (node: Node) => Node | undefined
  readonly pathOf: (node: Node) => string | undefined
}

const importsOf = (program: Node, aliased: boolean): Map<Node, string> => {
  const imported = new Map<Node, string>()
  for (const { type, source, specifiers } of program.body) {
    const match = type === "ImportDeclaration" && EFFECT_3.exec(source.value)
    if (!match) continue
    const [, from, module = ""] = match
    for (const specifier of specifiers) {
      const path = specifier.imported ? join(module, nameOf(specifier.imported)) : module
      const staysBehind = (aliased || from === "fiberbook") && specifier.local.name === `${path}3`
      if (!staysBehind) imported.set(specifier, path)
    }
  }
  return imported
}

/** What a `const` was set to, when it binds a plain name. */
export const initialOf = (declaration: Node | undefined): Node | undefined =>
  declaration?.parent.kind === "const" && declaration.id.type === "Identifier"
    ? (declaration.init ?? undefined)
    : undefined

export const readNames = ({ program, nodes }: Tree, aliased = false): Names => {
  const lookup = makeLookup(nodes)
  const imported = importsOf(program, aliased)
  const declarationOf = (node: Node): Node | undefined =>
    isReference(node) ? lookup(node.name, node, meaningOf(node)) : undefined

  const paths = new Map<Node, string | undefined>()
  const resolve = (node: Node): string | undefined => {
    const owner = ownerOf(node)
    if (owner) {
      const [path, key] = [pathOf(owner), keyOf(node)]
      return path === undefined || key === undefined ? undefined : join(path, key)
    }
    const declaration = declarationOf(node)
    const initial = initialOf(declaration)
    if (!initial) return declaration && imported.get(declaration)
    // An alias of an export is rewritten where it is made, so only aliases of modules are followed.
    const alias = pathOf(initial)
    return alias?.includes(".") ? undefined : alias
  }
  const pathOf = (node: Node): string | undefined => {
    // The first entry ends the search in `const a = a`.
    if (!paths.has(node)) paths.set(node, undefined).set(node, resolve(node))
    return paths.get(node)
  }
  return { lookup, imported, declarationOf, pathOf }
}
