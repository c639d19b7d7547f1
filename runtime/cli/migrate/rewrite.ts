// Tangled from content/book/cli/migrate/whole-file.mdx (47c64803)
import { Failure } from "../command.ts"
import { lineEndOf } from "../text.ts"
import { printDeclaration } from "./declarations.ts"
import { type Index, indexForms } from "./forms.ts"
import { isTypeOnly, makeLedger } from "./imports.ts"
import { isObstacle, type Job } from "./leftovers.ts"
import { EFFECT_3, moduleOf, readNames } from "./names.ts"
import { makePrinter } from "./print.ts"
import { isTypeScript, type Node, parseFile, type Tree } from "./syntax.ts"
import { type Change, LEFT } from "./table/change.ts"
import { CHANGES } from "./table/index.ts"

export interface Finding {
  readonly subject: string
  readonly change: Change
  /** In the text as it was given, and in the rewritten text. */
  readonly line: number
  readonly newLine: number
}

export interface Rewritten {
  readonly code: string
  readonly findings: ReadonlyArray<Finding>
  /** The package that the file imports, if any. */
  readonly from?: string | undefined
}

/** The modules of `fiberbook/v4`. */
export type Api = Readonly<Record<string, object>>

const isAddress = ({ type, parent }: Node): boolean =>
  type === "StringLiteral" &&
  (/^(Export(All|Named)Declaration|Import(Declaration|Expression)|TSImportType)$/.test(
    parent.type
  ) ||
    parent.type === "TSExternalModuleReference" ||
    parent.callee?.type === "Import" ||
    parent.callee?.name === "require")

const unfollowed = (address: Node): Change | undefined =>
  EFFECT_3.test(address.value)
    ? address.parent.type === "ImportDeclaration"
      ? undefined
      : LEFT.hidden
    : (CHANGES.find(({ packages }) =>
        packages?.some((name) => `${address.value}/`.startsWith(`${name}/`))
      ) ?? (address.value.startsWith("@effect/") ? LEFT.companion : undefined))

/** The flags to print before each statement that holds such an address. */
const flagAddresses = ({ nodes, program }: Tree, report: Job["report"]): Map<Node, string> => {
  const flags = new Map<Node, string>()
  for (const address of nodes.filter(isAddress)) {
    const change = unfollowed(address)
    if (!change) continue
    let statement = address
    while (statement.parent !== program) statement = statement.parent
    flags.set(statement, (flags.get(statement) ?? "") + report(address, address.value, change))
  }
  return flags
}

const printProgram = (job: Job, flags: Map<Node, string>): string => {
  const { tree, names, ledger, has, isFiberbook } = job
  const { source, program, nodes } = tree
  const print = makePrinter(job)
  const declarations = new Set([...names.imported.keys()].map(({ parent }) => parent))
  const texts = program.body.map((node: Node) => (declarations.has(node) ? "" : print(node)))
  const referenced = new Set(nodes.map(names.declarationOf))

  const printImport = (node: Node): Array<string> => {
    const isIdle = (each: Node): boolean => {
      const change = job.index.changeOf(names.imported.get(each)!)
      return !referenced.has(each) && (!change || !!change.survives)
    }
    const kept = node.specifiers.filter(
      (each: Node) => !names.imported.has(each) || ledger.used.has(each) || isIdle(each)
    )
    const moves = (each: Node): boolean => {
      const path = names.imported.get(each)
      return path !== undefined && (path === "" || has(isTypeOnly(each) ? moduleOf(path) : path))
    }
    const moving = isFiberbook ? kept.filter(moves) : kept
    return printDeclaration(source, node, {
      isFiberbook,
      moving,
      staying: kept.filter((each: Node) => !moving.includes(each)),
      additions: [...ledger.additions.values()].filter(({ beside }) => beside === node)
    })
  }

  let [code, at] = ["", 0]
  program.body.forEach((node: Node, position: number) => {
    const lines = declarations.has(node) ? printImport(node) : [texts[position]]
    code += source.slice(at, node.start) + (flags.get(node) ?? "") + lines.join(lineEndOf(source))
    at = node.end
    if (lines.length === 0) at += /^[ \t]*(\r\n?|\n)?/.exec(source.slice(at))![0].length
  })
  return code + source.slice(at)
}

const FLAG = /\uFFFF(\d+)\uFFFF|\r\n?|\n/g

type Found = Omit<Finding, "newLine">

const removeFlags = (printed: string, found: ReadonlyArray<Found>): Rewritten => {
  let newLine = 1
  const findings: Array<Finding> = []
  const code = printed.replace(FLAG, (whole, number) => {
    if (number === undefined) newLine++
    else findings.push({ ...found[number], newLine })
    return number === undefined ? whole : ""
  })
  return { code, findings }
}

const indexes = new Map<string, Index>()

const rewriteOnce = (path: string, source: string, v4: Api, aliased: boolean): Rewritten => {
  const tree = parseFile(path, source)
  if (tree.comments.some(({ value }) => value.trim() === MARK))
    return { code: source, findings: [] }
  const names = readNames(tree, aliased)
  const packages = [...names.imported.keys()].map(({ parent }) => parent.source.value.split("/")[0])
  const [from, other] = new Set<string>(packages)
  if (other) throw new Failure("it imports from both effect and fiberbook; choose one first")

  const found: Array<Found> = []
  const report = (node: Node, subject: string, change: Change): string =>
    `\uFFFF${found.push({ subject, change, line: node.loc.start.line }) - 1}\uFFFF`
  const flags = flagAddresses(tree, report)
  if (!from) return { code: source, findings: found.map((it) => ({ ...it, newLine: it.line })) }
  if (source.includes("\uFFFF")) throw new Failure("it holds U+FFFF; write that as an escape")

  const library = aliased ? "fiberbook" : from
  const isFiberbook = library === "fiberbook"
  if (!indexes.has(library)) indexes.set(library, indexForms(library))
  const has = (wanted: string): boolean => {
    const [module, name, inner] = wanted.split(".")
    if (!isFiberbook) return true
    return module in v4 && (!name || !!inner || TYPES.test(wanted) || name in v4[module])
  }
  const ledger = makeLedger(tree, names)
  const typed = isTypeScript(path)
  const job = { tree, names, index: indexes.get(library)!, ledger, typed, isFiberbook, has, report }
  return { ...removeFlags(printProgram(job, flags), found), from }
}

const MARK = "@effect-version 4"

/** Types that templates name, which a look at a module's values cannot find. */
const TYPES =
  /^((Result|Fiber|Schedule)\.\2|Schema\.(Codec|Top)|(Effect|Layer)\.(Success|Error|Services)|Layer\.Any|Scope\.Closeable|Duration\.Input)$/

/** A comment that acts on the line below it, and so must stay next to that line. */
const DIRECTIVE = /@ts-expect-error|-ignore\b|-next-line\b/

/** Above the first statement, so that a shebang, a licence and pragmas keep their places. */
const placeForMark = ({ program, comments }: Tree): Node => {
  let place: Node = program.body[0]
  for (const comment of comments.filter(({ end }) => end <= place.start).reverse()) {
    if (!DIRECTIVE.test(comment.value)) break
    place = comment
  }
  return place
}

/**
 * Rewrites the text of one file. Throws when it cannot, and never gives half a result.
 * `aliased` says that the package named `effect` is Fiberbook.
 */
export const rewrite = (path: string, source: string, v4: Api, aliased = false): Rewritten => {
  const first = rewriteOnce(path, source, v4, aliased)
  const { code, findings, from } = first
  const obstacles = findings
    .filter(({ change, subject }) => change === LEFT.lacking && isObstacle(subject))
    .map((each) => ({ ...each, change: LEFT.waiting, newLine: each.line }))
  if (obstacles.length > 0) return { code: source, findings: obstacles, from }
  if (code === source || rewriteOnce(path, code, v4, aliased).code === code) return first
  const { start, loc } = placeForMark(parseFile(path, code))
  const shift = (line: number): number => (line < loc.start.line ? line : line + 1)
  return {
    code: `${code.slice(0, start)}// ${MARK}${lineEndOf(source)}${code.slice(start)}`,
    findings: findings.map((each) => ({ ...each, newLine: shift(each.newLine) })),
    from
  }
}
