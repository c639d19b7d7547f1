import type { Nodes, Root } from "mdast"
import { parseFenceInfo } from "./fence.ts"

/** A line that its author meant as a fence, and that Markdown reads as something else. */
export interface HiddenFence {
  readonly line: number
  readonly message: string
}

const FENCE_LIKE = /^([\s>\u200B]*)(`{3,}(?=[^`]*$)|~{3,})(.*)/
const UNSEEN = /[^\S \t]|\u200B/

/** The innermost block that covers a line. */
const blockAt = (node: Nodes, line: number): Nodes => {
  const covers = ({ position }: Nodes): boolean =>
    !!position && position.start.line <= line && line <= position.end.line
  const inner = node.type !== "paragraph" && "children" in node && node.children.find(covers)
  return inner ? blockAt(inner, line) : node
}

const causeOf = (block: Nodes, lead: string): string => {
  const since = `that starts on line ${block.position?.start.line}`
  if (block.type === "yaml") return `is in the front matter ${since}; end that with --- above it`
  if (
    block.type === "mdxFlowExpression" ||
    (block.type === "html" && /^\s*<!--/.test(block.value))
  ) {
    return `is in the comment ${since}; move it out, or delete it`
  }
  if (block.type === "html") return `is part of the HTML ${since}; put a blank line above it`
  if (UNSEEN.test(lead)) return "follows a no-break or invisible space; delete that"
  return "is indented so far that it is plain text; indent it less, or quote it in a longer fence"
}

/** The fences that would go unchecked without a word. Lines end in LF. */
export const findHidden = (root: Root, content: string): Array<HiddenFence> => {
  const lines = content.split("\n")
  return lines.flatMap((text, index) => {
    const [, lead, ticks, info] = FENCE_LIKE.exec(text) ?? []
    if (ticks === undefined || !(UNSEEN.test(info) || parseFenceInfo(info).extension)) return []
    const line = index + 1
    const block = blockAt(root, line)
    const { line: first, offset } = block.position!.start
    const opening = block.type === "code" && /^[ ]{0,3}(`{3,}|~{3,})/.exec(content.slice(offset))
    if (!opening) {
      const isOurs = parseFenceInfo(info).extension !== undefined
      return isOurs ? [{ line, message: `this fence ${causeOf(block, lead)}` }] : []
    }
    // A shorter fence, or one of the other kind, is quoted on purpose.
    if (line === first || !ticks.startsWith(opening[1])) return []
    const message =
      info.trim() === ""
        ? "a no-break space after these ticks keeps the fence open; delete it"
        : `the fence on line ${first} is still open here; close it, or lengthen it to quote this one`
    return [{ line, message }]
  })
}
