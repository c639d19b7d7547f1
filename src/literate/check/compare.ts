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

/** Printed text as lines. Editors strip spaces at the ends of lines, so those do not count. */
export const linesOf = (text: string): Array<string> => text.split("\n").map((l) => l.trimEnd())

export const printedLines = (text: string): Array<string> =>
  text === "" ? [] : linesOf(text.replace(/\n$/, ""))
