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

/** The colours of a terminal, for `ansi` fences. Bright and plain share a class. */
const TERMINAL = ["Red", "Green", "Yellow", "Blue", "Magenta", "Cyan"]

const CLASSES = [...Object.keys(SCOPES), ...TERMINAL.map((name) => name.toLowerCase())]

/** A theme deals in colours, so each class stands in as one. */
const colours = CLASSES.map((_, index) => `#0000${index + 10}`)

const terminalColours = TERMINAL.flatMap((name) =>
  ["", "Bright"].map((shade) => [
    `terminal.ansi${shade}${name}`,
    colours[CLASSES.indexOf(name.toLowerCase())]
  ])
)

export const tokenTheme = {
  name: "classes",
  type: "light" as const,
  colors: {
    "editor.foreground": "#000000",
    "editor.background": "#ffffff",
    ...Object.fromEntries(terminalColours)
  },
  tokenColors: Object.values(SCOPES).map((scope, index) => ({
    scope,
    settings: { foreground: colours[index] }
  }))
}

/** The class for a token's inline style, or `""` for plain text. */
export const tokenClass = (style: string): string =>
  CLASSES[colours.findIndex((colour) => style.includes(colour))] ?? ""
