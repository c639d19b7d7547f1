// Tangled from content/book/cli/migrate/values.mdx (3a84f3f6)
import { MAKERS } from "./holes.ts"
import type { Job, Verdict } from "./leftovers.ts"
import { contextOf, originOf } from "./origin.ts"
import { isFunction, keyOf, type Node, ownerOf } from "./syntax.ts"
import { LEFT } from "./table/change.ts"
import { isRun } from "./uses.ts"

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

/** Judges a member access that no form has rewritten. */
export const judgeMember = (node: Node, job: Job): Verdict | undefined => {
  const owner = ownerOf(node)
  const [kind, key] = owner ? [kindOf(owner, job), keyOf(node)] : []
  return kind && key && !(KEPT[kind] ?? /^pipe$/).test(key)
    ? { subject: `${kind}#${key}`, change: LEFT.member }
    : undefined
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
  const kind = /^(Identifier|(Call|Yield)Expression)$/.test(node.type) && kindOf(node, job)
  return kind && isRun(node, names)
    ? { subject: `${kind} as an effect`, change: index.changeOf("yield*")! }
    : undefined
}
