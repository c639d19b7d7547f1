import { transformSync } from "esbuild"
import ts from "typescript"
import type { Claims } from "../check/claims.ts"
import type { Extension } from "../read/fence.ts"
import { lineAt } from "../read/text.ts"
import { PROBE } from "./protocol.ts"

/** `text` as one line of code, if it is exactly one expression. */
const asExpression = (text: string): string | undefined => {
  const source = `(${text.replaceAll("\n", " ")})`
  const file = ts.createSourceFile("claim.ts", source, ts.ScriptTarget.Latest)
  const [only] = file.statements
  const isWhole =
    file.statements.length === 1 &&
    ts.isExpressionStatement(only) &&
    ts.isParenthesizedExpression(only.expression)
  if (!isWhole) return undefined
  try {
    transformSync(`() => ${source}`, { loader: "ts" })
    return source
  } catch {
    return undefined
  }
}

/** The example's JavaScript, reporting its progress and its claimed values. No line moves. */
export const instrument = (claims: Claims, loader: Extension): { code: string; map: string } => {
  const { file } = claims
  const insertions: Array<readonly [offset: number, text: string]> = []
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement) || ts.isFunctionDeclaration(statement)) continue
    const start = statement.getStart(file)
    insertions.push([start, `;${PROBE}.statement(${lineAt(file.text, start)});`])
  }
  claims.values.forEach(({ expression, text }, index) => {
    const expected = asExpression(text)
    insertions.push([expression.getStart(file), `${PROBE}.value(${index}, (`])
    insertions.push([expression.end, `)${expected ? `, () => ${expected}` : ""})`])
  })

  let code = ""
  let copied = 0
  for (const [offset, text] of insertions.sort((a, b) => a[0] - b[0])) {
    code += file.text.slice(copied, offset) + text
    copied = offset
  }
  return transformSync(code + file.text.slice(copied), {
    loader,
    target: `node${process.versions.node}`,
    sourcemap: true,
    sourcesContent: false
  })
}
