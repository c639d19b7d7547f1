// Tangled from content/book/cli/migrate/values.mdx (37bf15a6)
import type { Names } from "./names.ts"
import { isFunction, keyOf, type Node, ownerOf } from "./syntax.ts"

const isPipe = (call: Node, names: Names): boolean =>
  call.type === "CallExpression" &&
  ((!!ownerOf(call.callee) && keyOf(call.callee) === "pipe") ||
    names.pathOf(call.callee) === "pipe")

/** Whether it is certain that nothing reads the result of this function's effect. */
export const isDiscarded = (node: Node, names: Names): boolean => {
  const { parent } = node
  const isPassedOn =
    /^(Yield|Await)Expression$/.test(parent.type) ||
    parent.callee === node ||
    (isPipe(parent, names) && parent.arguments.at(-1) === node) ||
    (!!parent.callee && (names.pathOf(parent.callee) ?? "").startsWith("Effect.run"))
  return isPassedOn ? isDiscarded(parent, names) : parent.type === "ExpressionStatement"
}

const ANYWHERE =
  /^Effect\.(andThen|tap|flatMap|zip\w*|race(First)?|run[A-Z]\w*|fork(Daemon|Scoped)?|flip|either|exit|option|orDie|asVoid|ignore|provide)$/
const FIRST = /^Effect\.(as|map(Error)?|catch\w+|orElse\w*|timeout\w*|delay|retry|provideService)$/
const IN_A_COLLECTION = /^Effect\.(all|raceAll|firstSuccessOf)$/
const FROM_A_CALLBACK =
  /^Effect\.(andThen|tap\w*|flatMap|suspend|forEach|catch(All\w*|Tag)|orElse)$/

/** Whether this expression stands where an effect is wanted. */
export const isRun = (node: Node, names: Names): boolean => {
  const goesTo = (argument: Node | undefined, functions: RegExp): boolean =>
    !!argument?.parent.arguments?.includes(argument) &&
    functions.test(names.pathOf(argument.parent.callee) ?? "")
  const { parent } = node
  if (parent.type === "ConditionalExpression") return parent.test !== node && isRun(parent, names)
  if (parent.type === "ArrayExpression") return goesTo(parent, IN_A_COLLECTION)
  if (parent.type === "ObjectProperty") {
    return parent.value === node && goesTo(parent.parent, IN_A_COLLECTION)
  }
  if (parent.type === "ReturnStatement" || parent.body === node) {
    let callback = parent
    while (callback && !isFunction(callback)) callback = callback.parent
    return goesTo(callback, FROM_A_CALLBACK)
  }
  const call = ownerOf(parent) === node ? parent.parent : parent
  if (isPipe(call, names)) {
    const [source, step] =
      call.callee === parent ? [node, call.arguments[0]] : (call.arguments as Array<Node>)
    const path = source === node && step ? (names.pathOf(step.callee ?? step) ?? "") : ""
    return ANYWHERE.test(path) || FIRST.test(path)
  }
  const isSelf = parent.arguments?.length > 1 && parent.arguments[0] === node
  return goesTo(node, ANYWHERE) || (isSelf && goesTo(node, FIRST))
}
