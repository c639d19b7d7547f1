// Tangled from content/book/cli/migrate/syntax.mdx (24141550)
import { initialOf, type Names } from "./names.ts"
import { isFunction, keyOf, type Node, ownerOf } from "./syntax.ts"

const TELLING = /^(Cache|Deferred|Either|Fiber|Option|PubSub|Queue|Ref|SynchronizedRef)\.\1$/

/** `": Option.Option"` for a name that is declared with that type. */
const annotatedAs = (declaration: Node | undefined, names: Names): string | undefined => {
  const name = declaration?.type === "VariableDeclarator" ? declaration.id : declaration
  const type = name?.type === "Identifier" && name.typeAnnotation?.typeAnnotation.typeName
  const path = type ? names.pathOf(type) : undefined
  return path && TELLING.test(path) ? `: ${path}` : undefined
}

/** The export that made a value, or `""` when the file does not say. */
export const originOf = (node: Node | undefined, names: Names, fuel = 50): string => {
  if (!node || fuel === 0) return ""
  const follow = (next: Node | undefined): string => originOf(next, names, fuel - 1)
  if (node.type === "YieldExpression") return `yield* ${follow(node.argument)}`
  if (node.type !== "CallExpression") {
    const declaration = names.declarationOf(node)
    return names.pathOf(node) ?? annotatedAs(declaration, names) ?? follow(initialOf(declaration))
  }
  const { callee } = node
  const method = ownerOf(callee) && keyOf(callee)
  if (method === "pipe" || names.pathOf(callee)?.endsWith("pipe")) {
    return follow(node.arguments.at(-1))
  }
  if (method === "annotations" && !names.pathOf(callee)?.match(/^\w+\.\w+$/)) {
    return follow(callee.object)
  }
  // What a decoder returns is not a schema, so a second call is marked.
  const maker = follow(callee)
  return maker && names.pathOf(callee) === undefined ? `${maker}()` : maker
}

/** The origin of the call that takes this value or field, or this `yield`'s generator. */
export const contextOf = (node: Node, names: Names): string => {
  let argument = node
  if (node.type === "YieldExpression") while (!isFunction(argument)) argument = argument.parent
  if (argument.parent.type === "ObjectProperty") argument = argument.parent.parent
  return argument.parent.type === "CallExpression" ? originOf(argument.parent, names) : ""
}
