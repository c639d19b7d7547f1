import { diffArrays } from "diff"
import ts from "typescript"
import { lineAt } from "../read/text.ts"

interface Declaration {
  /** What stays the same when the declaration is edited or reformatted. */
  readonly key: string
  readonly text: string
}

const keyOf = (node: ts.Statement, file: ts.SourceFile): string => {
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node
  const { name, moduleSpecifier } = named as { name?: ts.Node; moduleSpecifier?: ts.Node }
  return `${node.kind} ${(name ?? moduleSpecifier ?? node).getText(file).replace(/[\s"';,]/g, "")}`
}

/** Cuts code at the line ends between top-level statements. Comments go with what follows. */
const declarationsOf = (code: string): Array<Declaration> => {
  const file = ts.createSourceFile("file.ts", code, ts.ScriptTarget.Latest)
  const lines = code.split("\n")
  const starts = file.statements.flatMap((node, index) => {
    const line = index === 0 ? 0 : lineAt(code, file.statements[index - 1].end) + 1
    return lineAt(code, node.getStart(file)) >= line ? { key: keyOf(node, file), line } : []
  })
  if (starts.length === 0) return [{ key: "", text: code }]
  return starts.map(({ key, line }, index) => ({
    key,
    text: lines.slice(line, starts[index + 1]?.line).join("\n")
  }))
}

/**
 * Deals an edited file back out to the blocks it was joined from. The file has no markers, so
 * each declaration goes to the block that declared the same name. A renamed one takes the place
 * of the name that vanished, and a new one stays with the declaration before it.
 */
export const redistribute = (blocks: ReadonlyArray<string>, edited: string): Array<string> => {
  const before = blocks.flatMap((code, block) =>
    declarationsOf(code).map(({ key }) => ({ key, block }))
  )
  const after = declarationsOf(edited)
  const keysOf = (list: ReadonlyArray<{ key: string }>) => list.map(({ key }) => key)

  const dealt = blocks.map((): Array<string> => [])
  let block = 0
  let vanished: typeof before = []
  for (const { added, removed, count } of diffArrays(keysOf(before), keysOf(after))) {
    const places = added ? vanished : before.splice(0, count)
    vanished = removed ? places : []
    if (removed) continue
    after.splice(0, count).forEach(({ text }, index) => {
      block = places[index]?.block ?? block
      dealt[block].push(text)
    })
  }
  return dealt.map((parts) =>
    parts
      .join("\n")
      .replace(/^\s*\n/, "")
      .trimEnd()
  )
}
