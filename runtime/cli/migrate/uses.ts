// Tangled from content/book/cli/migrate/values.mdx (b5313647)
import { functionOf, typeOf } from "./declared.ts"
import type { Names } from "./names.ts"
import { isPipe } from "./origin.ts"
import { isFunction, type Node, ownerOf } from "./syntax.ts"
import { namesIn } from "./table/change.ts"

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

/** The functions that want an effect or a stream, by where they want it. */
export interface Wants {
  readonly anywhere: RegExp
  /** As the first of several arguments, or from a pipe. */
  readonly first: RegExp
  readonly inCollection: RegExp
  readonly fromCallback: RegExp
  /** The type that asks for it in an annotation. */
  readonly type: string
}

const anyOf = (module: string, names: string): RegExp =>
  new RegExp(`^(${namesIn(module, names).join("|").replaceAll(".", "\\.")})$`)

export const AN_EFFECT: Wants = {
  anywhere: anyOf(
    "Effect",
    String.raw`andThen tap flatMap zip\w* race(First)? run(Sync|Promise|Fork|Callback)\w* fork\w*
    flip either exit option orDie asVoid asSome ignore\w* provide ensuring scoped forever flatten
    sandbox timed cached once (un)?interruptible eventually is(Success|Failure) acquire(Use)?Release
    Stream.fromEffect Stream.unwrap\w* Stream.repeatEffect Layer.effect\w* Layer.scoped\w*`
  ),
  first: anyOf(
    "Effect",
    String.raw`as map(Error|Both)? catch\w+ orElse\w* timeout\w* delay retry\w* repeat\w* schedule
    provideService\w* match\w* tap\w+ on(Exit|Error|Interrupt) filterOr\w+ when unless with\w+
    annotate\w+ cached\w+`
  ),
  inCollection: anyOf("Effect", "all allSuccesses raceAll firstSuccessOf forkAll mergeAll"),
  fromCallback: anyOf(
    "Effect",
    String.raw`andThen tap\w* flatMap suspend forEach catch(All\w*|Tag|If) orElse partition
    validateAll on(Exit|Error|Interrupt)`
  ),
  type: "Effect.Effect"
}

export const A_STREAM: Wants = {
  anywhere: anyOf(
    "Stream",
    String.raw`run(Collect|Drain|Head|Last|Count|Sum) to(ReadableStream|AsyncIterable)\w* concat
    merge zip(With|Latest|Left|Right)? cross interleave`
  ),
  first: anyOf(
    "Stream",
    String.raw`map(Effect|Error)? flatMap filter take drop tap runForEach run catch\w+`
  ),
  inCollection: anyOf("Stream", "mergeAll"),
  fromCallback: anyOf("Stream", String.raw`flatMap suspend catch(All\w*|Tag) orElse`),
  type: "Stream.Stream"
}

const resultOf = (node: Node): Node | undefined => {
  if (node.parent.type !== "ReturnStatement" && node.parent.body !== node) return undefined
  let callback = node.parent
  while (callback && !isFunction(callback)) callback = callback.parent
  return callback
}

/** The type that the file writes for the place where this expression stands. */
const typeAt = (node: Node, names: Names): Node | undefined => {
  const { parent } = node
  if (parent.init === node) return typeOf(parent)
  const at = parent.arguments?.indexOf(node) ?? -1
  if (at >= 0) return typeOf(functionOf(parent.callee, names)?.params[at])
  return resultOf(node)?.returnType?.typeAnnotation
}

/** Whether this expression stands where an effect, or a stream, is wanted. */
export const isWanted = (node: Node, wants: Wants, names: Names): boolean => {
  const goesTo = (argument: Node | undefined, functions: RegExp): boolean =>
    !!argument?.parent.arguments?.includes(argument) &&
    functions.test(names.pathOf(argument.parent.callee) ?? "")
  const { parent } = node
  const type = typeAt(node, names)?.typeName
  if (type && names.pathOf(type) === wants.type) return true
  if (parent.type === "ConditionalExpression") {
    return parent.test !== node && isWanted(parent, wants, names)
  }
  if (parent.type === "ArrayExpression") return goesTo(parent, wants.inCollection)
  if (parent.type === "ObjectProperty") {
    return parent.value === node && goesTo(parent.parent, wants.inCollection)
  }
  if (resultOf(node)) return goesTo(resultOf(node), wants.fromCallback)
  const call = ownerOf(parent) === node ? parent.parent : parent
  if (isPipe(call, names)) {
    const [source, step] =
      call.callee === parent ? [node, call.arguments[0]] : (call.arguments as Array<Node>)
    const path = source === node && step ? (names.pathOf(step.callee ?? step) ?? "") : ""
    return wants.anywhere.test(path) || wants.first.test(path)
  }
  const isSelf = parent.arguments?.length > 1 && parent.arguments[0] === node
  return goesTo(node, wants.anywhere) || (isSelf && goesTo(node, wants.first))
}
