// Tangled from content/book/cli/migrate/imports.mdx (47f5b259)
import type { Addition } from "./imports.ts"
import { moduleOf } from "./names.ts"
import type { Node } from "./syntax.ts"

const COMMA = /^((?:\s|\/\*[^]*?\*\/|\/\/.*)*),/

const editList = (source: string, list: Array<Node>, kept: Set<Node>, added: Array<string>) => {
  const { parent } = list[0]
  const open = source.indexOf("{", parent.start) + 1
  const space = /(\r?\n[ \t]*| ?)$/.exec(source.slice(open, list[0].start))![0]
  const between = list.length > 1 && !space.includes("\n") ? " " : space || " "
  const items: Array<{ gap: string; text: string }> = []
  let carried = ""
  list.forEach((specifier, index) => {
    const before = source.slice(list[index - 1]?.end ?? open, specifier.start)
    const gap = carried + before.replace(COMMA, "$1")
    carried = kept.has(specifier) || gap.trim() === "" ? "" : gap.replace(/[ \t]+$/, "")
    if (kept.has(specifier)) items.push({ gap, text: source.slice(specifier.start, specifier.end) })
  })
  const [, comma, rest] = /^(,?)([^]*)$/.exec(source.slice(list.at(-1)!.end, parent.source.start))!
  const close = { gap: carried + rest }
  const bare = (text: string): string => text.replace(/^type /, "").toLowerCase()
  for (const text of added) {
    const at = items.findIndex((item) => bare(item.text) > bare(text))
    const next = items[at] ?? close
    // A comment at the end of a line is about that line, so the newcomer goes after it.
    const remark = /^[ \t]*\/\/.*/.exec(next.gap)?.[0] ?? ""
    next.gap = next.gap.slice(remark.length)
    const gap = remark ? remark + /^\s*/.exec(space.includes("\n") ? space : next.gap)![0] : between
    items.splice(at < 0 ? items.length : at, 0, { gap, text })
  }
  const joined = items.map(({ gap, text }, index) => {
    const isPlain = gap.trim() === "" && !gap.includes("\n")
    return (isPlain ? (index === 0 ? space : between) : gap) + text
  })
  return source.slice(parent.start, open) + joined.join(",") + comma + close.gap
}

export interface Plan {
  /** Specifiers that go to the Effect 4 API, and those that stay. The others are dropped. */
  readonly moving: ReadonlyArray<Node>
  readonly staying: ReadonlyArray<Node>
  readonly additions: ReadonlyArray<Addition>
  /** Whether the package is Fiberbook, under whatever name, and so has both APIs. */
  readonly isFiberbook: boolean
}

/** The declarations that replace one. There may be none. */
export const printDeclaration = (source: string, node: Node, plan: Plan): Array<string> => {
  const [from, subpath] = node.source.value.split("/")
  const quote = source[node.source.start]
  const ending = source[node.end - 1] === ";" ? ";" : ""
  const isType = node.importKind === "type"
  const named = node.specifiers.every(({ type }: Node) => type === "ImportSpecifier")
  const address = (behind: boolean, module?: string): string => {
    const entry = plan.isFiberbook && !behind ? `${from}/v4` : from
    return quote + (module ? `${entry}/${module}` : entry) + quote
  }
  const clause = ({ path, local }: Addition): string => {
    const name = path.split(".").at(-1)
    return name === local ? local : `${name} as ${local}`
  }
  const fits = ({ path, typeOnly }: Addition): boolean =>
    named && (typeOnly || !isType) && (subpath ? path.includes(".") : true)

  const printSide = (specifiers: ReadonlyArray<Node>, behind: boolean): Array<string> => {
    const additions = plan.additions.filter((each) => each.behind === behind)
    const added = additions
      .filter(fits)
      .map((each) => (each.typeOnly && !isType ? "type " : "") + clause(each))
    const apart = additions
      .filter((each) => !fits(each))
      .map((each) => {
        const whole = subpath && !each.path.includes(".")
        const names = whole ? `* as ${each.local}` : `{ ${clause(each)} }`
        const where = address(behind, subpath && moduleOf(each.path))
        return `import ${each.typeOnly ? "type " : ""}${names} from ${where}${ending}`
      })
    if (specifiers.length + added.length === 0) return apart
    const isSame = !named || (added.length === 0 && specifiers.length === node.specifiers.length)
    const start = isSame
      ? source.slice(node.start, node.source.start)
      : editList(source, node.specifiers, new Set(specifiers), added)
    return [start + address(behind, subpath) + source.slice(node.source.end, node.end), ...apart]
  }
  return [...printSide(plan.staying, true), ...printSide(plan.moving, false)]
}
