import { autocompletion, type CompletionSource } from "@codemirror/autocomplete"
import { javascript } from "@codemirror/lang-javascript"
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language"
import { linter } from "@codemirror/lint"
import { Prec } from "@codemirror/state"
import { EditorView, hoverTooltip, keymap } from "@codemirror/view"
import { tags } from "@lezer/highlight"
import { basicSetup } from "codemirror"
import { hoverCard } from "../client/hover-card.ts"
import { ask } from "./ask.ts"

/** The same classes as the listings have, so that code looks the same when it becomes editable. */
const colours = HighlightStyle.define([
  { tag: tags.comment, class: "c" },
  { tag: tags.keyword, class: "k" },
  { tag: [tags.string, tags.regexp], class: "s" },
  { tag: [tags.number, tags.bool, tags.null], class: "n" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "f" },
  { tag: [tags.typeName, tags.className], class: "t" }
])

const problems = linter(
  async ({ state }) => {
    const found = await ask("problems", state.doc.toString())
    return found.map((problem) => ({ ...problem, severity: "error" as const }))
  },
  { delay: 400 }
)

const hovers = hoverTooltip(async ({ state }, offset) => {
  const found = await ask("describe", state.doc.toString(), offset)
  if (!found) return null
  return {
    pos: found.from,
    end: found.to,
    create: () => ({ dom: hoverCard(found.type, found.docs) })
  }
})

const ICONS: Record<string, string> = {
  const: "constant",
  let: "variable",
  var: "variable",
  module: "namespace",
  alias: "namespace"
}

const completions: CompletionSource = async (context) => {
  const word = context.matchBefore(/[\w$]*/)!
  if (word.text === "" && !context.explicit && !context.matchBefore(/\./)) return null
  const code = context.state.doc.toString()
  const entries = await ask("complete", code, context.pos)
  const options = entries.map(({ name, kind, rank }) => ({
    label: name,
    type: ICONS[kind] ?? kind,
    boost: -parseInt(rank.replace(/^\D/, "9")),
    info: async () => {
      const detail = await ask("detail", code, context.pos, name)
      return detail ? hoverCard(detail.type, detail.docs) : null
    }
  }))
  return { from: word.from, options, validFor: /^[\w$]*$/ }
}

export interface Editor {
  readonly element: HTMLElement
  code(): string
  replace(code: string): void
  focus(): void
}

export const createEditor = (code: string, onRun: () => void): Editor => {
  const view = new EditorView({
    doc: code,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      problems,
      hovers,
      autocompletion({ override: [completions] }),
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }])),
      EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" })
    ]
  })
  return {
    element: view.dom,
    code: () => view.state.doc.toString(),
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    focus: () => view.focus()
  }
}
