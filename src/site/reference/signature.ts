import { format } from "oxfmt"
import ts from "typescript"

const FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope

/** The text of a node from just after its name. */
const afterName = (node: ts.NamedDeclaration, end = node.end): string =>
  node.getSourceFile().text.slice(node.name!.end, end)

/** Members whose names start with `$` or `~` are how the runtime talks to itself. */
const isPublic = (member: ts.ClassElement): boolean =>
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !ts.isClassStaticBlockDeclaration(member) &&
  !/^["']?[#$~]/.test(member.name?.getText() ?? "")

const memberText = (member: ts.ClassElement, checker: ts.TypeChecker): string => {
  if (ts.isPropertyDeclaration(member)) {
    const type = member.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(member))
    const head = member
      .getText()
      .slice(0, (member.questionToken ?? member.name).end - member.getStart())
    return `${head.replace(/\b(declare|override) /g, "")}: ${type}`
  }
  const { body } = member as ts.MethodDeclaration
  return member.getText().slice(0, (body?.getStart() ?? member.end) - member.getStart())
}

const textOf = (node: ts.Declaration, name: string, checker: ts.TypeChecker): string => {
  if (ts.isInterfaceDeclaration(node)) return `interface ${name}${afterName(node)}`
  if (ts.isTypeAliasDeclaration(node)) return `type ${name}${afterName(node)}`
  if (ts.isModuleDeclaration(node)) return `namespace ${name}${afterName(node)}`
  if (ts.isClassDeclaration(node)) {
    const members = node.members.filter(isPublic).map((member) => memberText(member, checker))
    return `class ${name}${afterName(node, node.members.pos)}\n${members.join("\n")}\n}`
  }
  if (ts.isFunctionDeclaration(node)) {
    const signature = checker.getSignatureFromDeclaration(node)!
    return `function ${name}${checker.signatureToString(signature, undefined, FLAGS)}`
  }
  if (ts.isSourceFile(node)) return `namespace ${name} {}`
  // An annotation is shown as its author wrote it, unless it only points at another value.
  const written = ts.isVariableDeclaration(node) ? node.type : undefined
  const type =
    written && !ts.isTypeQueryNode(written)
      ? written.getText()
      : checker.typeToString(checker.getTypeAtLocation(node), undefined, FLAGS)
  return `const ${name}: ${type}`
}

const STAND_IN = "$name$"

/** How an export is declared, without its implementation. */
export const signatureOf = async (
  symbol: ts.Symbol,
  name: string,
  checker: ts.TypeChecker
): Promise<string> => {
  // Where a value and a type share a name, the reader has most likely come for the value.
  const isValue = (node: ts.Declaration) => Number(node.kind === symbol.valueDeclaration?.kind)
  const all = (symbol.declarations ?? []).toSorted((a, b) => isValue(b) - isValue(a))
  const hasOverloads = all.filter(ts.isFunctionDeclaration).length > 1
  const declarations = all.filter((d) => !(hasOverloads && ts.isFunctionDeclaration(d) && d.body))
  // An export may be called `try` or `void`, which no declaration can.
  const text = declarations.map((d) => `declare ${textOf(d, STAND_IN, checker)}`).join("\n\n")
  const options = { semi: false, trailingComma: "none", printWidth: 92 } as const
  const { code, errors } = await format("signature.d.ts", text, options)
  return (errors.length > 0 ? text : code)
    .replace(/^declare /gm, "")
    .replaceAll(STAND_IN, () => name)
    .trim()
}
