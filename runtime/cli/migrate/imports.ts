// Tangled from content/book/cli/migrate/imports.mdx (07c0e662)
import { moduleOf, type Names } from "./names.ts"
import { isReference, meaningOf } from "./scope.ts"
import { type Node, ownerOf, type Tree } from "./syntax.ts"

export interface Addition {
  readonly path: string
  readonly local: string
  /** The declaration whose style it follows. */
  readonly beside: Node
  /** Whether it comes from the Effect 3 API. */
  readonly behind: boolean
  typeOnly: boolean
}

export interface Ledger {
  readonly used: Set<Node>
  readonly additions: Map<string, Addition>
  /** Text for `path` at the place of `head`, the name or call that is being replaced. */
  readonly spell: (path: string, head: Node, behind?: boolean) => string
}

const RESERVED = /^(catch|try|void|if|let|await|case|while|undefined)$/

const rootOf = (node: Node): Node => (ownerOf(node) ? rootOf(ownerOf(node)!) : node)

export const isTypeOnly = (specifier: Node): boolean =>
  specifier.importKind === "type" || specifier.parent.importKind === "type"

export const makeLedger = ({ nodes }: Tree, names: Names): Ledger => {
  const used = new Set<Node>()
  const additions = new Map<string, Addition>()
  const isName = (node: Node) =>
    node.type.endsWith("Identifier") &&
    (isReference(node) || node.parent.id === node || node.parent.local === node)
  const taken = new Set<string>(nodes.filter(isName).map(({ name }) => name))

  const add = (path: string, beside: Node, behind: boolean, typeOnly: boolean): string => {
    const key = `${path} ${behind}`
    if (!additions.has(key)) {
      let local = path.split(".").at(-1)! + (behind ? "3" : "")
      if (taken.has(local) && !behind && /^[A-Z]/.test(local)) local = `Effect${local}`
      while (taken.has(local) || RESERVED.test(local)) local += "_"
      taken.add(local)
      additions.set(key, { path, local, beside, behind, typeOnly })
    }
    const addition = additions.get(key)!
    addition.typeOnly &&= typeOnly
    return addition.local
  }

  const spell = (path: string, head: Node, behind = false): string => {
    const root = rootOf(head)
    const declared = names.declarationOf(root)
    const specifiers = [...names.imported.keys()]
    const near = declared && names.imported.has(declared) ? declared : specifiers[0]
    const meaning = declared ? meaningOf(root) : "value"
    const serves = (specifier: Node): boolean => {
      const prefix = names.imported.get(specifier)!
      return (
        (prefix === "" || `${path}.`.startsWith(`${prefix}.`)) &&
        (meaning !== "value" || !isTypeOnly(specifier) || specifier === declared) &&
        names.lookup(specifier.local.name, head, meaning) === specifier
      )
    }
    const found = behind ? undefined : [near, ...specifiers].find(serves)
    if (found) {
      used.add(found)
      const prefix = names.imported.get(found)!
      return found.local.name + (prefix ? path.slice(prefix.length) : `.${path}`)
    }
    const nearPath = names.imported.get(near)!
    const single = !behind && nearPath.includes(".") && moduleOf(nearPath) === moduleOf(path)
    const wanted = path.split(".", single ? 2 : 1).join(".")
    const typeOnly = near === declared && isTypeOnly(near)
    return add(wanted, near.parent, behind, typeOnly) + path.slice(wanted.length)
  }

  return { used, additions, spell }
}
