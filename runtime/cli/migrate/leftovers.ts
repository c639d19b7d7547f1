// Tangled from content/book/cli/migrate/rewriting.mdx (d1587d87)
import type { Form, Index } from "./forms.ts"
import type { Ledger } from "./imports.ts"
import { initialOf, join, moduleOf, type Names } from "./names.ts"
import { meaningOf } from "./scope.ts"
import { keyOf, type Node, ownerOf, type Tree } from "./syntax.ts"
import { type Change, LEFT } from "./table/change.ts"
import { pathsIn } from "./template.ts"
import { isDiscarded } from "./uses.ts"

export interface Job {
  readonly tree: Tree
  readonly names: Names
  readonly index: Index
  readonly ledger: Ledger
  readonly typed: boolean
  readonly isFiberbook: boolean
  /** Whether the Effect 4 API that the file is moving to has a module or an export. */
  readonly has: (path: string) => boolean
  /** Records a finding, and gives its flag. */
  readonly report: (node: Node, subject: string, change: Change) => string
}

const isAlias = (node: Node): boolean => initialOf(node.parent) === node

const isTakenApart = (node: Node): boolean =>
  node.parent.init === node && node.parent.id.type === "ObjectPattern"

const isAccessed = (node: Node): boolean =>
  ownerOf(node.parent) === node && keyOf(node.parent) !== undefined

export interface Verdict {
  readonly subject: string
  readonly change: Change
  /** The use must be spelled through an import of the Effect 3 API. */
  readonly behind?: boolean
}

/** Modules whose values are not interchangeable with those of their Effect 4 successors. */
const ENTANGLED = /^(Schema|ParseResult|JSONSchema|Pretty|Either)\./

/** Functions of other modules that take or give an `Either`. */
const WITH_EITHER = /\.(\w*[eE]ither|getLefts|getRights|separate|partitionMap|mapOrFail|raceBoth)$/

/** Whether a file that must keep this on Effect 3 must keep everything there. */
export const isObstacle = (path: string): boolean => ENTANGLED.test(path) || WITH_EITHER.test(path)

const judgeModule = (node: Node, path: string, { index, has }: Job): Verdict | undefined => {
  if (isAccessed(node) || (path && !has(path))) return undefined
  const isFollowed = isAlias(node) || (path && isTakenApart(node))
  const change = index.changeOf(path) ?? (isFollowed ? undefined : LEFT.hidden)
  return change && { subject: path || node.name, change }
}

export const judge = (
  node: Node,
  path: string,
  settled: boolean,
  job: Job
): Verdict | undefined => {
  const { index, names, has } = job
  if (/^([A-Z]\w*)?$/.test(path)) return judgeModule(node, path, job)
  const module = moduleOf(path)
  if (path.split(".").length > 2 && !(index.changeOf(path) && has(module))) return undefined
  const owner = ownerOf(node)
  if (!has(module) && !ENTANGLED.test(path)) {
    const subject = WITH_EITHER.test(path) ? path : module
    return { subject, change: LEFT.lacking, behind: !!owner && !!ownerOf(owner) }
  }
  const change = settled ? undefined : (index.changeOf(path) ?? index.changeOf(module))
  const isBlocked = ({ template }: Form): boolean => !pathsIn(template ?? "").every(has)
  const isAbsent = !has(path) && meaningOf(node) === "value"
  const isLacking = change
    ? index.formsFor(node, names.pathOf).some(isBlocked) ||
      (isAbsent && change.kind === "manual" && (change.survives || change.once))
    : isAbsent && !settled
  if (isLacking) return { subject: path, change: LEFT.lacking, behind: !!owner }
  if (!change || (change.ifRead && isDiscarded(node, names))) return undefined
  return { subject: change.once && change.names.includes(module) ? module : path, change }
}

export const printTakenApart = (node: Node, module: string, text: string, job: Job): string => {
  const key = keyOf(node)
  if (key === undefined) return job.report(node, module, LEFT.hidden) + text
  const path = join(module, key)
  const change = job.index.changeOf(path)
  const now = change?.forms[path]?.match(new RegExp(`^${module}\\.(\\w+)$`))
  if (now && job.has(now[0])) {
    return now[1] + (node.shorthand ? `: ${text}` : text.slice(node.key.end - node.start))
  }
  const problem = change ?? (job.has(path) ? undefined : LEFT.lacking)
  return problem && job.has(module) ? job.report(node, path, problem) + text : text
}
