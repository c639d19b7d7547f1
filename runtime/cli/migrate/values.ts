// Tangled from content/book/cli/migrate/values.mdx (8995e022)
import { MAKERS } from "./holes.ts"
import type { Job, Verdict } from "./leftovers.ts"
import { contextOf, originOf } from "./origin.ts"
import { isFunction, keyOf, type Node, ownerOf } from "./syntax.ts"
import { LEFT } from "./table/change.ts"
import { A_STREAM, AN_EFFECT, isWanted } from "./uses.ts"

const KEPT: Readonly<Record<string, RegExp>> = {
  Fiber: /^(pipe|addObserver)$/,
  Latch: /^(open|close|release|await|whenOpen)$/,
  ManagedRuntime: /^(run(?!time)\w+|dispose\w*|memoMap)$/,
  Option: /./,
  Result: /./
}

/** The Effect 4 module of a value, if it is one that is followed. */
const kindOf = (node: Node, { names, has }: Job): string | undefined => {
  // `Option.some` makes an option, and is not one.
  const origin = names.pathOf(node) === undefined ? originOf(node, names) : ""
  return origin
    ? Object.keys(MAKERS).find((module) => MAKERS[module].test(origin) && has(module))
    : undefined
}

const AN_EXIT = /^(yield\* (Effect\.exit|Fiber\.await)|Effect\.runSyncExit|: Exit\.Exit)$/
const A_CAUSE = /^(: Cause\.Cause|Cause\.(fail|die|interrupt|sequential|parallel))$/

/** The type that lost this member, among those that the library hands to the user. */
const loserOf = (owner: Node, key: string, { names }: Job): string | undefined => {
  if (key === "unsafeMap") return "Context"
  if (!/^(_tag|error|defect|left|right|fiberId)$/.test(key)) return undefined
  const origin = originOf(owner, names)
  if (origin.endsWith("Cause.UnknownException"))
    return key === "error" ? "UnknownException" : undefined
  const exit = keyOf(owner) === "cause" ? ownerOf(owner) : undefined
  return A_CAUSE.test(origin) || AN_EXIT.test(originOf(exit, names)) ? "Cause" : undefined
}

/** Judges a member access that no form has rewritten. */
export const judgeMember = (node: Node, job: Job): Verdict | undefined => {
  const [owner, key] = [ownerOf(node), keyOf(node)]
  if (!owner || !key) return undefined
  const kind = kindOf(owner, job)
  const loser = kind && !(KEPT[kind] ?? /^pipe$/).test(key) ? kind : loserOf(owner, key, job)
  return loser ? { subject: `${loser}#${key}`, change: LEFT.member } : undefined
}

const AN_EFFECT_OR_TAG =
  /^(effect\b.*|Effect\.(?!run|fn|is|unsafe).*|Context\.GenericTag|class Context\.Tag)$/

const isTakenForStream = (node: Node, job: Job): boolean =>
  job.has("Stream") &&
  isWanted(node, A_STREAM, job.names) &&
  (AN_EFFECT_OR_TAG.test(originOf(node, job.names)) || kindOf(node, job) !== undefined)

const infersArray = (node: Node, { names, typed }: Job): boolean => {
  if (!typed || !node.callee || names.pathOf(node.callee) !== "Schema.transform") return false
  const [from, to, options] = node.arguments
  const first = options?.properties?.find((each: Node) => /^(de|en)code$/.test(keyOf(each) ?? ""))
  const convert = first?.value ?? first
  if (!convert || !isFunction(convert) || convert.returnType) return false
  return /^Schema\.(NonEmpty)?Array$/.test(originOf(keyOf(first) === "decode" ? to : from, names))
}

/** Judges a node by where it stands, whatever the forms then make of it. */
export const judgePlace = (node: Node, job: Job): Verdict | undefined => {
  const { index, names } = job
  if (node.parent.type === "ObjectExpression" && isFunction(node.value ?? node)) {
    const subject = keyOf(node) ?? ""
    const change = index.changeOf(subject)
    const isIgnored = change?.silent && change.inside?.test(contextOf(node.parent, names))
    return isIgnored ? { subject, change: change! } : undefined
  }
  if (!/^(Identifier|(Call|Yield)Expression)$/.test(node.type)) return undefined
  if (infersArray(node, job)) return { subject: "Schema.transform", change: LEFT.array }
  if (isTakenForStream(node, job)) return { subject: "Effect as a stream", change: LEFT.stream }
  const kind = kindOf(node, job)
  return kind && isWanted(node, AN_EFFECT, names)
    ? { subject: `${kind} as an effect`, change: index.changeOf("yield*")! }
    : undefined
}
