// Tangled from content/book/cli/migrate/patterns.mdx (ff10b3d3)
import type { Names } from "./names.ts"
import { originOf } from "./origin.ts"
import { isFunction, type Node } from "./syntax.ts"
import { MAKES_SCHEMA } from "./table/change.ts"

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

/** The origins of values that lost members or stopped being effects, by their Effect 4 module. */
export const MAKERS: Readonly<Record<string, RegExp>> = {
  Cache: /^(yield\* Cache\.make(With)?|: Cache\.Cache)$/,
  Fiber: /^(yield\* Effect\.fork(Daemon|Scoped|In)?|Effect\.runFork|: Fiber\.Fiber)$/,
  Ref: /^(yield\* Ref\.make|Ref\.unsafeMake|: Ref\.Ref)$/,
  SynchronizedRef: /^(yield\* SynchronizedRef\.make|SynchronizedRef\.unsafeMake|: Sync\w+\.\w+)$/,
  Deferred: /^(yield\* Deferred\.make|: Deferred\.Deferred)$/,
  Latch: /^(yield\* Effect\.makeLatch|Effect\.unsafeMakeLatch)$/,
  Queue: /^(yield\* Queue\.((un)?bounded|dropping|sliding)|: Queue\.Queue)$/,
  PubSub: /^(yield\* PubSub\.((un)?bounded|dropping|sliding)|: PubSub\.PubSub)$/,
  ManagedRuntime: /^ManagedRuntime\.make$/,
  ConfigProvider: /^ConfigProvider\.from(Env|Json|Map)$/,
  Option: /^(Option\.(some|none|from\w+|map|flatMap|filter)|yield\* Effect\.option|: Option\.\w+)$/,
  Result:
    /^(Either\.(right|left|try|from\w+|map\w*|flatMap)|yield\* Effect\.either|Schema\.\w+Either\(\)|: Either\.\w+)$/
}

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
  $schema: madeBy(MAKES_SCHEMA),
  $struct: couldBeStruct,
  $base: couldBeStruct,
  $cache: madeBy(MAKERS.Cache),
  $fiber: madeBy(MAKERS.Fiber),
  $ref: madeBy(MAKERS.Ref),
  $synchronized: madeBy(MAKERS.SynchronizedRef),
  $deferred: madeBy(MAKERS.Deferred),
  $latch: madeBy(MAKERS.Latch),
  $queue: madeBy(MAKERS.Queue),
  $option: madeBy(MAKERS.Option),
  $either: madeBy(MAKERS.Result)
}
