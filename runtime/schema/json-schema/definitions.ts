// Tangled from content/book/schema/json-schema-keywords.mdx (4ca16259)
import { setOwn } from "../../data/record/own.ts"
import type { AST } from "../ast/ast.ts"

/** A JSON Schema in the making, in which a `$ref` may be a `Definition`. */
export type Json = Readonly<Record<string, any>>

class Definition {
  readonly identifier: string
  readonly node: AST
  /** Absent while the node is being described. */
  body: Json | undefined

  constructor(identifier: string, node: AST) {
    this.identifier = identifier
    this.node = node
  }
}

export class Definitions {
  readonly all: Array<Definition> = []

  of(identifier: string, node: AST, isLazy: boolean, describe: () => Json): Definition {
    const namesakes = this.all.filter((each) => each.identifier === identifier)
    const open = namesakes.filter((each) => !each.body)
    const known =
      namesakes.find((each) => each.node === node) ?? (isLazy && open.length >= 3 && open.at(-1))
    if (known) return known
    const definition = new Definition(identifier, node)
    this.all.push(definition)
    definition.body = describe()
    return definition
  }

  /** Adds the definitions to `published`, and returns `root` as plain data that refers to them. */
  publish(root: Json, published: Record<string, object>, prefix: string): Json {
    const names = namesFor(this.all, published, prefix)
    const markers = new Set(
      Object.values(published).flatMap(
        (each) => JSON.stringify(each).match(/\/schemas\/[\w%]+/g) ?? []
      )
    )
    const isNew = (marker: string): boolean => !markers.has(marker) && !!markers.add(marker)
    const finish = (json: Json): Json =>
      JSON.parse(textOf(json, (to) => pointer(prefix, names.get(to)!), isNew))
    for (const [{ body }, name] of names)
      if (!Object.hasOwn(published, name)) setOwn(published, name, finish(body!))
    return finish(root)
  }
}

const pointer = (prefix: string, name: string): string =>
  prefix + name.replaceAll("~", "~0").replaceAll("/", "~1").replace(/[%#]/g, encodeURIComponent)

const textOf = (
  json: object,
  refer: (to: Definition) => unknown,
  keeps = (_marker: string): boolean => false
): string =>
  JSON.stringify(json, (key, value) => {
    if (value instanceof Definition) return refer(value)
    const isMarker = key === "$id" && typeof value === "string" && value.startsWith("/schemas/")
    // An infinite bound would be printed as `null`.
    return (isMarker && !keeps(value)) || value === Infinity || value === -Infinity
      ? undefined
      : value
  })

/** For each definition, the first one with the same identifier and the same meaning. */
const leadersOf = (all: Array<Definition>): Map<Definition, Definition> => {
  let groups = new Map(all.map((each) => [each, 0]))
  for (let count = -1; ;) {
    const firsts = new Map<string, number>()
    const split = all.map((each, i) => {
      const text = textOf([each.identifier, groups.get(each), each.body], (to) => groups.get(to))
      if (!firsts.has(text)) firsts.set(text, i)
      return [each, firsts.get(text)!] as const
    })
    if (firsts.size === count) return new Map(split.map(([each, first]) => [each, all[first]]))
    count = firsts.size
    groups = new Map(split)
  }
}

const namesFor = (
  all: Array<Definition>,
  published: Record<string, object>,
  prefix: string
): Map<Definition, string> => {
  const leaders = leadersOf(all)
  const reserved = new Set(all.map((each) => each.identifier))
  const chosen = new Map<Definition, string>()
  const numbers = new Map<Definition, number>()
  const rename = (leader: Definition): void => {
    const taken = new Set(chosen.values())
    let number = numbers.get(leader) ?? 0
    let name: string
    do name = ++number === 1 ? leader.identifier : `${leader.identifier}_${number}`
    while (taken.has(name) || (number > 1 && reserved.has(name)))
    numbers.set(leader, number)
    chosen.set(leader, name)
  }
  const nameOf = (definition: Definition): string => chosen.get(leaders.get(definition)!)!
  const text = (json: object): string => textOf(json, (to) => pointer(prefix, nameOf(to)))
  const clashes = ([{ body }, name]: [Definition, string]): boolean =>
    Object.hasOwn(published, name) && text(published[name]) !== text(body!)
  new Set(leaders.values()).forEach(rename)
  for (let clash; (clash = [...chosen].findLast(clashes));) rename(clash[0])
  return new Map(all.map((each) => [each, nameOf(each)]))
}
