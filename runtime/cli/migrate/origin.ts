// Tangled from content/book/cli/migrate/origins.mdx (d5394a77)
import { functionOf, originOfType, typeOf } from "./declared.ts"
import { initialOf, type Names } from "./names.ts"
import { isFunction, keyOf, type Node, ownerOf } from "./syntax.ts"

type Follow = (node: Node | undefined) => string

export const isPipe = (call: Node, names: Names): boolean =>
  call.type === "CallExpression" &&
  ((!!ownerOf(call.callee) && keyOf(call.callee) === "pipe") ||
    names.pathOf(call.callee) === "pipe")

/** What a pipe feeds to this step. */
const fedTo = (step: Node, names: Names): Node | undefined => {
  const { parent } = step
  if (!isPipe(parent, names)) return undefined
  return parent.arguments[parent.arguments.indexOf(step) - 1] ?? ownerOf(parent.callee)
}

const successOf = (origin: string): string =>
  origin.startsWith("effect") ? origin.slice("effect".length) : origin && `yield* ${origin}`

const failureOf = (origin: string): string =>
  origin === "Effect.try(thunk)" ? "Cause.UnknownException" : ""

const WITH_SUCCESS = /^Effect\.(andThen|flatMap|map|tap)$/
const WITH_FAILURE = /^Effect\.(catchAll|mapError|tapError)$/
const WITH_CAUSE =
  /^((Effect|Layer|Stream)\.(catchAllCause|tapErrorCause|onError|tapDefect)|(Effect\.matchCause(Effect)?|Exit\.match) onFailure)$/

const originOfParameter = (parameter: Node, names: Names, follow: Follow): string => {
  const callback = parameter.parent
  if (parameter.type !== "Identifier" || callback.params?.[0] !== parameter) return ""
  const field = callback.parent.type === "ObjectProperty" ? callback.parent : undefined
  const call = field ? field.parent.parent : callback.parent
  if (call.type !== "CallExpression") return ""
  const path = `${names.pathOf(call.callee)}${field ? ` ${keyOf(field)}` : ""}`
  const self = call.arguments[0] === callback ? fedTo(call, names) : call.arguments[0]
  if (WITH_CAUSE.test(path)) return ": Cause.Cause"
  if (WITH_FAILURE.test(path)) return failureOf(follow(self))
  return WITH_SUCCESS.test(path) ? successOf(follow(self)) : ""
}

const originOfCall = (call: Node, names: Names, follow: Follow): string => {
  const { callee, arguments: args } = call
  const path = names.pathOf(callee)
  if (isPipe(call, names) || path?.endsWith("pipe")) return follow(args.at(-1))
  if (ownerOf(callee) && keyOf(callee) === "annotations" && !path?.match(/^\w+\.\w+$/)) {
    return follow(callee.object)
  }
  if (path === "Effect.runSync") return successOf(follow(args[0])) || path
  if (path === "Effect.flip" && failureOf(follow(args[0]))) return "effect: Cause.UnknownException"
  if (path?.match(/^Effect\.try(Promise)?$/) && args[0] && isFunction(args[0])) {
    return "Effect.try(thunk)"
  }
  const own = functionOf(callee, names)
  if (own) {
    const isPlain = !own.async && own.body.type !== "BlockStatement"
    return originOfType(own.returnType?.typeAnnotation, names) ?? (isPlain ? follow(own.body) : "")
  }
  // What a decoder returns is not a schema, so a second call is marked.
  const maker = follow(callee)
  return maker && path === undefined ? `${maker}()` : maker
}

/** The export that made a value, or `""` when the file does not say. */
export const originOf = (start: Node | undefined, names: Names): string => {
  let fuel = 50
  const follow: Follow = (node) => {
    if (!node || fuel-- <= 0) return ""
    if (node.type === "YieldExpression") return successOf(follow(node.argument)) || "yield* "
    if (node.type === "CallExpression") return originOfCall(node, names, follow)
    if (node.type === "AwaitExpression") {
      const { callee, arguments: args } = node.argument
      const runner = callee && names.pathOf(callee)
      if (runner === "Effect.runPromiseExit") return ": Exit.Exit"
      return runner === "Effect.runPromise" ? successOf(follow(args[0])) : ""
    }
    const declaration = names.declarationOf(node)
    const written = names.pathOf(node) ?? originOfType(typeOf(declaration), names)
    if (written !== undefined || !declaration) return written ?? ""
    if (/^(Context|Effect)\.(Tag|Service)/.test(follow(declaration.superClass))) {
      return "class Context.Tag"
    }
    return originOfParameter(declaration, names, follow) || follow(initialOf(declaration))
  }
  return follow(start)
}

/** The origin of the call that takes this value or field, or this `yield`'s generator. */
export const contextOf = (node: Node, names: Names): string => {
  let argument = node
  if (node.type === "YieldExpression") while (!isFunction(argument)) argument = argument.parent
  if (argument.parent.type === "ObjectProperty") argument = argument.parent.parent
  return argument.parent.type === "CallExpression" ? originOf(argument.parent, names) : ""
}
