/**
 * The kinds of token, by the class that the style sheet colours. Highlighting once into classes
 * takes half the time and a third of the markup of a light and a dark theme in inline styles.
 */
const SCOPES = {
  c: ["comment", "punctuation.definition.comment"],
  k: [
    "keyword",
    "storage",
    "variable.language",
    "keyword.operator.expression",
    "keyword.operator.new"
  ],
  s: ["string", "punctuation.definition.template-expression"],
  n: ["constant.numeric", "constant.language"],
  f: ["entity.name.function", "support.function"],
  t: ["entity.name.type", "entity.other.inherited-class", "support.type", "entity.name.tag"],
  "": ["keyword.operator", "storage.type.function.arrow", "meta.template.expression"]
}

/** A theme deals in colours, so each class stands in as one. */
const colours = Object.keys(SCOPES).map((_, index) => `#00000${index + 1}`)

export const tokenTheme = {
  name: "classes",
  type: "light" as const,
  colors: { "editor.foreground": "#000000", "editor.background": "#ffffff" },
  tokenColors: Object.values(SCOPES).map((scope, index) => ({
    scope,
    settings: { foreground: colours[index] }
  }))
}

/** The class for a token's inline style, or `""` for plain text. */
export const tokenClass = (style: string): string =>
  Object.keys(SCOPES)[colours.findIndex((colour) => style.includes(colour))] ?? ""
