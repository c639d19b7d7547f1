export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

/** Text that Markdown will show as it is written, apart from its `code spans`. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/(`[^`]*`)|[\\*_[\]<>|#~&]/g, (match, code?: string) => code ?? `\\${match}`)

/** One line of plain text with `code spans`, as HTML. */
export const renderInline = (text: string): string =>
  escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>")

/** A Markdown fence that no run of ticks in the code can close. */
export const fenced = (code: string, info: string): string => {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map((ticks) => ticks.length))
  return `${"`".repeat(longest + 1)}${info}\n${code}\n${"`".repeat(longest + 1)}`
}
