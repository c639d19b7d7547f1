const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|[\w$.]+|\S/g

const tokensOf = (text: string): string =>
  (text.match(TOKEN) ?? [])
    .map((token) =>
      /^["'`]./.test(token) ? `"${token.slice(1, -1).replace(/\\(["'`])/g, "$1")}"` : token
    )
    .join(" ")
    .replace(/ [;,](?= [}\]])/g, "")

/** Whether two printed values or types differ at most in layout and in the choice of quotes. */
export const samePrint = (a: string, b: string): boolean => tokensOf(a) === tokensOf(b)

/** Editors strip spaces at the ends of lines, so those do not count. */
const trimmedLines = (text: string): Array<string> => text.split("\n").map((l) => l.trimEnd())

/** Spells out a no-break or zero-width space, or two lines that differ would look the same. */
const visible = (line: string): string =>
  line.replace(/[^\S\t\r ]|[\u00AD\u200B\u2060]/g, (unseen) => {
    const code = unseen.charCodeAt(0).toString(16).toUpperCase()
    return `<U+${code.padStart(4, "0")}>`
  })

/** Printed text as the lines to write in a comment. */
export const rawLines = (text: string): Array<string> =>
  text === "" ? [] : trimmedLines(text.replace(/\n$/, ""))

/** Stated text as the lines to compare and to show. */
export const linesOf = (text: string): Array<string> => trimmedLines(text).map(visible)

/** Printed text as the lines to compare and to show. */
export const printedLines = (text: string): Array<string> => rawLines(text).map(visible)
