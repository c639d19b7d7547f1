// Tangled from content/book/cli/migrate/syntax.mdx (449df60b)
import { isFunction, type Node, ownerOf } from "./syntax.ts"

type Meaning = "value" | "type" | "namespace"

export const meaningOf = (node: Node): Meaning => {
  let whole = node
  while (whole.parent.type === "TSQualifiedName") whole = whole.parent
  if (!/^TS(TypeReference|ExpressionWithTypeArguments)$/.test(whole.parent.type)) return "value"
  return whole === node ? "type" : "namespace"
}

/** Whether an identifier stands for something in scope, and is not a key or a label. */
export const isReference = (node: Node): boolean => {
  const { parent } = node
  if (node.type === "JSXIdentifier") return ownerOf(parent) === node
  if (node.type !== "Identifier" || parent.type.startsWith("Import")) return false
  if (parent.type === "ExportSpecifier") return parent.local === node && !parent.parent.source
  if (parent.type === "TSQualifiedName") return parent.left === node
  const isKey = (parent.key === node || parent.property === node) && !parent.computed
  return !isKey && parent.label !== node && parent.id !== node && parent.qualifier !== node
}

const namesIn = (pattern: Node | null | undefined): Array<string> => {
  if (!pattern) return []
  if (pattern.type === "Identifier") return [pattern.name]
  const inner = pattern.value ?? pattern.left ?? pattern.argument ?? pattern.parameter
  return (pattern.properties ?? pattern.elements ?? [inner]).flatMap(namesIn)
}

const BLOCK = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|Switch(?!Case)|For)/

const around = (node: Node, isBound: (node: Node) => boolean): Node =>
  !node.parent.parent || isBound(node.parent) ? node.parent : around(node.parent, isBound)

const MEANINGS: ReadonlyArray<readonly [RegExp, Array<Meaning>]> = [
  [/^(FunctionDeclaration|TSDeclareFunction|FunctionExpression)$/, ["value"]],
  [/^Class(Declaration|Expression)$/, ["value", "type"]],
  [/^TS(Interface|TypeAlias)Declaration$/, ["type"]],
  [/^TS(Enum|Module|ImportEquals)Declaration$|^Import\w*Specifier$/, ["value", "type", "namespace"]]
]

/** Finds the node that declares `name` as seen from `at`. */
export type Lookup = (name: string, at: Node, meaning?: Meaning) => Node | undefined

export const makeLookup = (nodes: ReadonlyArray<Node>): Lookup => {
  const scopes = new Map<Node, Map<string, Node>>()
  const declare = (scope: Node, names: Array<string>, meaning: Meaning, node: Node): void => {
    if (!scopes.has(scope)) scopes.set(scope, new Map())
    for (const name of names) scopes.get(scope)!.set(`${meaning} ${name}`, node)
  }
  const blockOf = (node: Node): Node => around(node, ({ type }) => BLOCK.test(type))
  for (const node of nodes) {
    if (node.type === "VariableDeclarator") {
      const scope = node.parent.kind === "var" ? around(node, isFunction) : blockOf(node)
      declare(scope, namesIn(node.id), "value", node)
    } else if (node.type === "TSTypeParameter") {
      const owner = node.parent.type === "TSMappedType" ? node.parent : node.parent.parent
      declare(owner, [node.name], "type", node)
    } else if (!node.type.startsWith("TSTypeParameter")) {
      for (const param of node.params ?? node.parameters ?? [node.param]) {
        if (param) declare(node, namesIn(param), "value", param)
      }
    }
    for (const meaning of MEANINGS.find(([type]) => type.test(node.type))?.[1] ?? []) {
      const scope = node.type.endsWith("Expression") ? node : blockOf(node)
      declare(scope, namesIn(node.local ?? node.id), meaning, node)
    }
  }
  return (name, at, meaning = "value") => {
    for (let scope = at; scope; scope = scope.parent) {
      const found = scopes.get(scope)?.get(`${meaning} ${name}`)
      if (found) return found
    }
    return undefined
  }
}
