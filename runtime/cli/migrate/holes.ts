// Tangled from content/book/cli/migrate/patterns.mdx (15d35c4a)
import type { Names } from "./names.ts"
import { originOf } from "./origin.ts"
import { isFunction, type Node } from "./syntax.ts"

type Accepts = (node: Node, names: Names) => boolean

const madeBy =
  (origin: RegExp): Accepts =>
  (node, names) =>
    origin.test(originOf(node, names))

/** In a dual function, an object literal in this place would be the options. */
const notOptions: Accepts = (node) => node.type !== "ObjectExpression"

const NARROWING = /^(Option|Predicate|Either|Exit)\.is[A-Z]/

export const HOLES: Readonly<Record<string, Accepts>> = {
  $f: notOptions,
  $that: notOptions,
  $fn: isFunction,
  $thunk: (node) => isFunction(node) && node.params.length === 0,
  $adapted: (node) => isFunction(node) && node.params.length > 0,
  $text: (node) => node.type === "StringLiteral" || node.type === "TemplateLiteral",
  $count: (node) => node.type === "NumericLiteral",
  $elements: (node) => node.type === "ArrayExpression",
  $guard: (node, names) =>
    node.returnType?.typeAnnotation.type === "TSTypePredicate" ||
    NARROWING.test(names.pathOf(node) ?? ""),
  $schema: madeBy(/^Schema\.(?!(de|en)code(?!d)|validate)/),
  $struct: madeBy(/^$|^Schema\.(Struct|TaggedStruct|pick|omit|partial|required|extend)/),
  $cache: madeBy(/^yield\* Cache\.make(With)?$/),
  $fiber: madeBy(/^(yield\* Effect\.fork\w*|Effect\.runFork)$/),
  $ref: madeBy(/^yield\* Ref\.make$/),
  $deferred: madeBy(/^yield\* Deferred\.make$/),
  $option: madeBy(/^(Option\.(some|none|from\w+|map|flatMap|filter)|yield\* Effect\.option)$/),
  $either: madeBy(
    /^(Either\.(right|left|try|from\w+|map\w*|flatMap)|yield\* Effect\.either|Schema\.\w+Either\(\))$/
  )
}
