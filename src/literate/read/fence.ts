export type Extension = "ts" | "tsx" | "js" | "jsx"

/** What the text after a fence's opening ticks says. */
export interface FenceInfo {
  /** Absent when the fence holds neither TypeScript nor JavaScript. */
  readonly extension: Extension | undefined
  readonly attributes: Readonly<Record<string, string>>
}

/** What may stand before the language: MyST's directives, and Pandoc's braces, id and classes. */
const LEAD = /^\s*(?:\{(?:code|code-block|code-cell|sourcecode)\}\s*|\{\s*(?:[#.][\w-]+\s+)*?)?/
const NAME = /\.?(?:lang(?:uage)?-)?(typescript|javascript|[cm]?[tj]s|[tj]sx)(?![\w-])/
const LANGUAGE = new RegExp(LEAD.source + NAME.source, "i")
/** The last choice passes over a quoted title, whatever it holds. */
const ATTRIBUTE = /([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|[“‘]([^”’]*)[”’]|(\S*))|"[^"]*"/g

export const parseFenceInfo = (info: string): FenceInfo => {
  const language = LANGUAGE.exec(info)?.[1].toLowerCase()
  const family = language && (/^[cm]?t/.test(language) ? "ts" : "js")
  return {
    extension: family ? (language.endsWith("x") ? `${family}x` : family) : undefined,
    attributes: Object.fromEntries(
      [...info.matchAll(ATTRIBUTE)]
        .filter((m) => m[1])
        .map((m) => [m[1].toLowerCase(), m[2] ?? m[3] ?? m[4] ?? m[5]])
    )
  }
}
