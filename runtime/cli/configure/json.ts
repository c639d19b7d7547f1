// Tangled from content/book/cli/configure/settings.mdx (4cd6ebba)
import * as Jsonc from "jsonc-parser"
import { ArrayFormatter } from "../../schema/formatter.ts"
import type { Text } from "../text.ts"
import type { Issue } from "./conflicts.ts"
import * as Effect from "./effect.ts"
import { Problems, refuse, refuseAny } from "./problems.ts"
import * as Schema from "./schema.ts"

const placeOf = (content: string, offset: number): string => {
  const lines = content.slice(0, offset).split(/\r\n?|\n/)
  return `${lines.length}:${lines.at(-1)!.length + 1}`
}

const offsetOf = (tree: Jsonc.Node, path: Issue["path"]): number =>
  Jsonc.findNodeAtLocation(tree, path as Jsonc.JSONPath)?.offset ??
  offsetOf(tree, path.slice(0, -1))

const labelOf = (path: Issue["path"]): string =>
  path
    .map((key, at) => (typeof key === "number" ? `[${key}]` : `${at ? "." : ""}${String(key)}`))
    .join("")

type Flaw = readonly [offset: number, message: string]

const CODE_PAGE = "this text is in an unknown code page; save the file as UTF-8"

const isAmbiguous = (text: Text, { offset, length }: Jsonc.Range): boolean =>
  text.encoding === "latin1" && /\P{ASCII}/u.test(text.content.slice(offset, offset + length))

const flawsOf = (node: Jsonc.Node, text: Text): Array<Flaw> => {
  if (node.type === "string" && isAmbiguous(text, node)) return [[node.offset, CODE_PAGE]]
  const seen = new Set<string>()
  return (node.children ?? []).flatMap((child): Array<Flaw> => {
    const key = child.type === "property" ? child.children![0].value : undefined
    if (seen.has(key)) return [[child.offset, `the key ${JSON.stringify(key)} is repeated`]]
    if (key !== undefined) seen.add(key)
    return flawsOf(child, text)
  })
}

const syntaxFlaw = ({ error, offset, length }: Jsonc.ParseError, text: Text): Flaw => {
  if (isAmbiguous(text, { offset, length })) return [offset, CODE_PAGE]
  const cause = Jsonc.printParseErrorCode(error).replace(/\B[A-Z]/g, " $&")
  const token = text.content.slice(offset, offset + Math.min(length, 30))
  const found = token ? JSON.stringify(token) : "the end"
  return [offset, `${cause.toLowerCase()} at ${found}`]
}

/** Decodes JSON with comments. Each problem starts with `file:line:column`. */
export const decodeJson = <A, I>(
  file: string,
  text: Text,
  schema: Schema.Schema<A, I>
): Effect.Effect<A, Problems> =>
  Effect.gen(function* () {
    const show = ([offset, message]: Flaw) => `${file}:${placeOf(text.content, offset)}: ${message}`
    const errors: Array<Jsonc.ParseError> = []
    const tree = yield* Effect.try({
      try: () => Jsonc.parseTree(text.content, errors, { allowTrailingComma: true }),
      catch: () => new Problems({ lines: [`${file}: is nested too deeply`] })
    })
    if (!tree || errors.length > 0) return yield* refuse(show(syntaxFlaw(errors[0], text)))
    if (tree.type !== "object") return yield* refuse(show([tree.offset, "expected an object"]))
    yield* refuseAny(flawsOf(tree, text).map(show))

    const decode = Schema.decodeUnknown(schema, { errors: "all", onExcessProperty: "error" })
    return yield* Effect.catchAll(decode(Jsonc.getNodeValue(tree)), (error) =>
      refuse(
        ...ArrayFormatter.formatErrorSync(error).map(({ path, message }) =>
          show([offsetOf(tree, path), `${labelOf(path)}: ${message}`])
        )
      )
    )
  })
