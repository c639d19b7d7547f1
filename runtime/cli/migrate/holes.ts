// Tangled from content/book/cli/migrate/patterns.mdx (ce3a1afe)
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

const couldBeStruct = madeBy(/^$|^Schema\.(Struct|TaggedStruct|pick|omit|partial|required|extend)/)

/** A function whose result is plainly not an effect. */
const givesPlainValue: Accepts = (node) => {
  if (!isFunction(node) || node.generator) return false
  const { body } = node
  const mayReturn = ({ type, children }: Node): boolean =>
    /^(Return|Throw)Statement$/.test(type) || children.some(mayReturn)
  if (node.async || body.type === "BlockStatement") return node.async || !mayReturn(body)
  const isValue = /Literal$|^(Binary|Array|Object|Update|Assignment)Expression$/.test(body.type)
  return isValue || body.callee?.object?.name === "console"
}

const NARROWING = /^(Option|Predicate|Either|Exit)\.is[A-Z]/

export const HOLES: Readonly<Record<string, Accepts>> = {
  $f: notOptions,
  $that: notOptions,
  $fn: isFunction,
  $thunk: (node) => isFunction(node) && node.params.length === 0,
  $plain: givesPlainValue,
  $adapted: (node) => isFunction(node) && node.params.length > 0,
  $text: (node) => node.type === "StringLiteral" || node.type === "TemplateLiteral",
  $count: (node) => node.type === "NumericLiteral",
  $elements: (node) => node.type === "ArrayExpression",
  $guard: (node, names) =>
    node.returnType?.typeAnnotation.type === "TSTypePredicate" ||
    NARROWING.test(names.pathOf(node) ?? ""),
  $schema: madeBy(/^Schema\.(?!(de|en)code(?!d)|validate)/),
  $struct: couldBeStruct,
  $base: couldBeStruct,
  $cache: madeBy(/^yield\* Cache\.make(With)?$/),
  $fiber: madeBy(/^(yield\* Effect\.fork\w*|Effect\.runFork)$/),
  $ref: madeBy(/^yield\* Ref\.make$/),
  $deferred: madeBy(/^yield\* Deferred\.make$/),
  $option: madeBy(/^(Option\.(some|none|from\w+|map|flatMap|filter)|yield\* Effect\.option)$/),
  $either: madeBy(
    /^(Either\.(right|left|try|from\w+|map\w*|flatMap)|yield\* Effect\.either|Schema\.\w+Either\(\))$/
  )
}
