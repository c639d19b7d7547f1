// Tangled from content/book/cli/migrate/origins.mdx (afaa7abe)
import { initialOf, type Names } from "./names.ts"
import { isFunction, type Node } from "./syntax.ts"

const TELLING =
  /^(Cache|Cause|Deferred|Either|Exit|Fiber|Option|PubSub|Queue|Ref|SynchronizedRef)\.\1$/

/** The type that is written on a variable or a parameter. */
export const typeOf = (declaration: Node | undefined): Node | undefined => {
  const name = declaration?.type === "VariableDeclarator" ? declaration.id : declaration
  return name?.type === "Identifier" ? name.typeAnnotation?.typeAnnotation : undefined
}

/** `": Option.Option"` for that type, and `"effect: Option.Option"` for an effect that gives one. */
export const originOfType = (type: Node | undefined, names: Names): string | undefined => {
  const path = type?.typeName && names.pathOf(type.typeName)?.replace("RuntimeFiber", "Fiber")
  if (path === "Effect.Effect") {
    const success = originOfType(type!.typeParameters?.params[0], names)
    return `effect${success?.startsWith(":") ? success : ""}`
  }
  return path && TELLING.test(path) ? `: ${path}` : undefined
}

/** The function that a name stands for, if this file declares it. */
export const functionOf = (name: Node, names: Names): Node | undefined => {
  const declaration = names.declarationOf(name)
  const value = initialOf(declaration) ?? declaration
  return value && isFunction(value) ? value : undefined
}
