import { element, withCode } from "./dom.ts"

/** The groups are a string, a keyword, a number and a type, in the order of `CLASSES`. */
const TOKEN =
  /("(?:[^"\\]|\\.)*")|\b(const|let|var|function|class|interface|type|namespace|module|import|export|readonly|extends|keyof|typeof|infer|new|in|out|is)\b(?!\??:)|\b(\d+|true|false)\b|\b([A-Z]\w*|string|number|boolean|bigint|symbol|void|never|unknown|any|null|undefined)\b/g
const CLASSES = ["s", "k", "n", "t"]

const coloured = (type: string): Array<Node | string> => {
  const parts: Array<Node | string> = []
  let end = 0
  for (const match of type.matchAll(TOKEN)) {
    const className = CLASSES[match.slice(1).findIndex(Boolean)]
    parts.push(type.slice(end, match.index), element("span", { className }, match[0]))
    end = match.index + match[0].length
  }
  return [...parts, type.slice(end)]
}

/** A name's type and its contract, for listings and for the editor. */
export const hoverCard = (type: string, docs: string | undefined): HTMLElement =>
  element(
    "div",
    { className: "hover-card" },
    element("div", { className: "type" }, ...coloured(type)),
    ...(docs ? [element("p", {}, ...withCode(docs))] : [])
  )
