/** Lines that start out hidden. They count from 0, and `end` is the first line after them. */
export interface Fold {
  readonly start: number
  readonly end: number
  readonly label: string
}

const CUT = /^\s*\/\/\s*---cut(?:-(before|after|start|end))?---\s*$/

export const isCutMarker = (line: string): boolean => CUT.test(line)

/** What an example's `---cut---` comments hide, in twoslash's four spellings. */
export const cutFolds = (code: string): Array<Fold> => {
  const lines = code.split("\n")
  let folds: Array<Fold> = []
  let opened: number | undefined
  for (const [index, line] of lines.entries()) {
    const match = CUT.exec(line)
    if (!match) continue
    const [, kind = "before"] = match
    if (kind === "after") return [...folds, { start: index, end: lines.length, label: "The rest" }]
    if (kind === "before") folds = [{ start: 0, end: index + 1, label: "Setup" }]
    if (kind === "end" && opened !== undefined) {
      folds.push({ start: opened, end: index + 1, label: "Setup" })
    }
    opened = kind === "start" ? index : undefined
  }
  return folds
}

const IMPORTS = /^(?:import\s[^"']*["'][^"'\n]+["'];?\n+)+/

/** A source block's opening imports, when there are several lines of them and code to follow. */
export const importFolds = (code: string): Array<Fold> => {
  const imports = IMPORTS.exec(code)?.[0] ?? ""
  const worthIt = imports.trim().includes("\n") && !/^import\s/.test(code.slice(imports.length))
  return worthIt ? [{ start: 0, end: imports.split("\n").length - 1, label: "Imports" }] : []
}
