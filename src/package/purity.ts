import ts from "typescript"

const PURE = "/* @__PURE__ */ "

const isInert = (node: ts.Node): boolean =>
  ts.isIdentifier(node) ||
  ts.isArrowFunction(node) ||
  ts.isFunctionExpression(node) ||
  ts.isLiteralExpression(node) ||
  /^(true|false|null|void 0|-\d+)$/.test(node.getText())

const isName = (node: ts.Expression): boolean =>
  ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isName(node.expression))

/** The calls in `node`, if nothing else in it could make a bundler keep it. */
const callsIn = (node: ts.Node): Array<ts.Node> | undefined => {
  const inAll = (nodes: ReadonlyArray<ts.Node>, calls: Array<ts.Node> = []) => {
    const found = nodes.map(callsIn)
    return found.every((each) => each !== undefined) ? calls.concat(...found) : undefined
  }
  if (isInert(node) || ts.isShorthandPropertyAssignment(node)) return []
  if (ts.isArrayLiteralExpression(node)) return inAll(node.elements)
  if (ts.isObjectLiteralExpression(node)) return inAll(node.properties)
  if (ts.isPropertyAssignment(node)) return inAll([node.name, node.initializer])
  if (ts.isMethodDeclaration(node)) return inAll([node.name])
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node)
  return isCall && isName(node.expression) ? inAll(node.arguments ?? [], [node]) : undefined
}

/** Computed keys, static members and a computed base class all run code when a class is defined. */
const runsCode = (node: ts.ClassDeclaration): boolean =>
  node.heritageClauses?.some((clause) => !isInert(clause.types[0].expression)) ||
  node.members.some(
    (member) =>
      (member.name && ts.isComputedPropertyName(member.name)) ||
      ts.isClassStaticBlockDeclaration(member) ||
      (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0
  )

/**
 * Tells bundlers that every top-level declaration may be dropped when nothing uses it. They must
 * otherwise keep any that calls a function, such as `dual(2, …)`. The promise is safe to make
 * because the runtime's modules hold nothing but declarations, which a test enforces.
 */
export const markPure = (javascript: string): string => {
  const file = ts.createSourceFile("module.js", javascript, ts.ScriptTarget.Latest, true)
  const insertions: Array<[offset: number, text: string]> = []
  for (const statement of file.statements) {
    if (ts.isClassDeclaration(statement) && runsCode(statement)) {
      const keyword = statement.getChildren().find((t) => t.kind === ts.SyntaxKind.ClassKeyword)!
      insertions.push([keyword.getStart(), `const ${statement.name!.text} = ${PURE}(() => `])
      insertions.push([statement.end, ")();"])
    }
    if (!ts.isVariableStatement(statement)) continue
    for (const { initializer } of statement.declarationList.declarations) {
      if (!initializer) continue
      // A wrapper is one more function to compile on import, so it is the last resort.
      const calls = callsIn(initializer)
      if (calls) for (const call of calls) insertions.push([call.getStart(), PURE])
      else insertions.push([initializer.getStart(), `${PURE}(() => (`], [initializer.end, "))()"])
    }
  }
  return insertions.reduceRight(
    (code, [offset, text]) => code.slice(0, offset) + text + code.slice(offset),
    javascript
  )
}
