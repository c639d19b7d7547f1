// Tangled from content/book/cli/migrate/syntax.mdx (2e835e2e)
import { parse, type ParserPlugin } from "@babel/parser"

export interface Range {
  readonly start: number
  readonly end: number
}

export interface Node extends Range {
  readonly type: string
  parent: Node
  /** In the order of the text. */
  children: Array<Node>
  readonly [field: string]: any
}

export interface Tree {
  readonly source: string
  readonly program: Node
  readonly nodes: ReadonlyArray<Node>
  readonly comments: ReadonlyArray<Node>
}

/** Gives each node its parent and children, and lists them all. */
export const connect = (root: Node): Array<Node> => {
  const nodes = [root]
  for (const node of nodes) {
    // The key of `{ a }` covers the same text as its value.
    const fields = Object.entries(node).filter(
      ([field]) => field !== "parent" && !(node.shorthand && field === "key")
    )
    node.children = fields
      .flatMap(([, value]) => value)
      .filter((value) => typeof value?.type === "string")
      .sort((a, b) => a.start - b.start)
    for (const child of node.children) {
      child.parent = node
      nodes.push(child)
    }
  }
  return nodes
}

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path)

/** Throws Babel's `SyntaxError`, which has a `loc`. */
export const parseFile = (path: string, source: string): Tree => {
  const attempt = (decorators: ParserPlugin): Tree => {
    const plugins: Array<ParserPlugin> = [decorators, "decoratorAutoAccessors"]
    if (isTypeScript(path))
      plugins.push(["typescript", { dts: /\.d(\.\w+)?\.[cm]?ts$/i.test(path) }])
    if (!/\.[cm]?ts$/i.test(path)) plugins.push("jsx")
    const { program, comments } = parse(source, {
      sourceType: "unambiguous",
      plugins: [...plugins, "deprecatedImportAssert"],
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true
    }) as unknown as Pick<Tree, "program" | "comments">
    return { source, program, comments, nodes: connect(program) }
  }
  try {
    return attempt("decorators-legacy")
  } catch {
    return attempt("decorators")
  }
}

/** The name in `a`, `"a"` or `<a />`. */
export const nameOf = (node: Node): string => node.name ?? node.value

/** The name of a property, unless it is computed at run time. */
export const keyOf = (node: Node): string | undefined => {
  const key = node.key ?? node.property ?? node.right
  return key && (!node.computed || key.type === "StringLiteral") ? nameOf(key) : undefined
}

/** The `a` of `a.b`, in an expression or a type. */
export const ownerOf = (node: Node): Node | undefined =>
  node.type === "TSQualifiedName"
    ? node.left
    : node.type.endsWith("MemberExpression")
      ? node.object
      : undefined

export const isFunction = (node: Node): boolean => "params" in node && "body" in node
