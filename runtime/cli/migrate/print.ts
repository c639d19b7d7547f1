// Tangled from content/book/cli/migrate/rewriting.mdx (e20a7129)
import type { Form } from "./forms.ts"
import { type Job, judge, printTakenApart } from "./leftovers.ts"
import { headOf, match, spelledPath } from "./match.ts"
import { moduleOf } from "./names.ts"
import { contextOf } from "./origin.ts"
import type { Node, Range } from "./syntax.ts"
import { fill, pathsIn } from "./template.ts"
import { judgeMember, judgePlace } from "./values.ts"

export const makePrinter = (job: Job): ((node: Node) => string) => {
  const { tree, names, index, ledger, has, report } = job
  /** Names whose form is already right, or has been reported. */
  const settled = new Set<Node>()

  const copy = (node: Node, { start, end }: Range = node): string => {
    let text = ""
    for (const child of node.children) {
      if (child.start < start || child.end > end) continue
      text += tree.source.slice(start, child.start) + print(child)
      start = child.end
    }
    return text + tree.source.slice(start, end)
  }

  const apply = ({ change, pattern, template }: Form, node: Node): string | undefined => {
    const captures = match(pattern, node, names, tree.source)
    if (!captures || change.inside?.test(contextOf(node, names)) === false) return undefined
    const head = headOf(node)
    const path = spelledPath(headOf(pattern))
    if (typeof template !== "string") {
      if (path && !has(moduleOf(path))) return undefined
      settled.add(head)
      const flag = template === null ? report(node, path ?? change.names[0], change) : ""
      return flag + leave(node)
    }
    if (!pathsIn(template).every(has) || node.parent.type === "ExportSpecifier") return undefined
    const text = fill(job.typed ? template : template.replaceAll(" as const", ""), node, {
      tree,
      captures,
      print: (inner, range) => (range === inner ? print(inner) : copy(inner, range)),
      spell: (wanted) => ledger.spell(wanted, head)
    })
    return node.parent.shorthand ? `${node.name}: ${text}` : text
  }

  const leave = (node: Node): string => {
    const path = names.pathOf(node)
    const verdict =
      path === undefined ? judgeMember(node, job) : judge(node, path, settled.has(node), job)
    const flag = verdict ? report(node, verdict.subject, verdict.change) : ""
    if (verdict?.behind) return flag + ledger.spell(path!, node, true)
    const declaration = names.declarationOf(node)
    if (declaration) ledger.used.add(declaration)
    const init = node.parent.type === "ObjectPattern" ? node.parent.parent.init : undefined
    const module = init && names.pathOf(init)
    return /^[A-Z]\w*$/.test(module ?? "")
      ? printTakenApart(node, module, copy(node), job)
      : flag + copy(node)
  }

  const print = (node: Node): string => {
    const verdict = judgePlace(node, job)
    const flag = verdict ? report(node, verdict.subject, verdict.change) : ""
    for (const form of index.formsFor(node, names.pathOf)) {
      const text = apply(form, node)
      if (text !== undefined) return flag + text
    }
    return flag + leave(node)
  }
  return print
}
