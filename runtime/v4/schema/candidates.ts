// Tangled from content/book/v4/schema/candidates.mdx (ea778997)
import { declaredOf } from "../../schema/ast/built-in.ts"
import { Union } from "../../schema/ast/composites.ts"
import { neverKeyword } from "../../schema/ast/leaves.ts"
import { indexUnion } from "../../schema/interpreter/discriminants.ts"
import type { Steer } from "../../schema/interpreter/node.ts"
import { expectRetries } from "../../schema/interpreter/recursion.ts"
import { Composite, type ParseIssue, Type } from "../../schema/issue.ts"
import { Halt, isPending, type Outcome, reject } from "../../schema/outcome.ts"
import { AnyOf, OneOf } from "./issue.ts"
import { Carried, listOf, translate } from "./translate.ts"
import {
  change,
  type Extras,
  type ParseOptions,
  steered,
  type Tree,
  typeTree,
  unsteered
} from "./tree.ts"

const nearOf = (ast: Tree, encoding: boolean): Tree =>
  ast._tag === "Transformation"
    ? nearOf(encoding ? ast.to : ast.from, encoding)
    : ast._tag === "Refinement"
      ? nearOf(ast.from, encoding)
      : ast

type Tag = readonly [key: PropertyKey, value: unknown]

const tagsOf = (near: Tree, encoding: boolean): Array<Tag> => {
  const parts =
    near._tag === "TypeLiteral"
      ? near.propertySignatures
      : near._tag === "TupleType"
        ? near.elements
        : []
  return parts.flatMap((part, i): Array<Tag> => {
    const type = nearOf(part.type, encoding)
    const key = "name" in part ? (part.name as PropertyKey) : i
    if (part.isOptional || type.slot?.optional) return []
    return type._tag === "Literal"
      ? [[key, type.literal]]
      : type._tag === "UniqueSymbol"
        ? [[key, type.symbol]]
        : []
  })
}

const kindOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "array" : typeof value

const takesKind = (member: Tree, kind: string, encoding: boolean): boolean => {
  const ast = nearOf(member, encoding)
  switch (ast._tag) {
    case "Union":
      return ast.types.some((each) => takesKind(each, kind, encoding))
    case "Literal":
      return kindOf(ast.literal) === kind
    case "Enums":
      return ast.enums.some(([, value]) => typeof value === kind)
    case "TypeLiteral":
      return ast.propertySignatures.length + ast.indexSignatures.length > 0
        ? kind === "object"
        : !/null|undefined/.test(kind)
    case "TupleType":
      return kind === "array"
    case "TemplateLiteral":
      return kind === "string"
    case "UniqueSymbol":
      return kind === "symbol"
    case "ObjectKeyword":
      return /object|array|function/.test(kind)
    default:
      return (
        /^(Declaration|Suspend|Unknown|Any|Void)/.test(ast._tag) ||
        ast._tag.toLowerCase() === `${kind}keyword`
      )
  }
}

/** The tags that a value must have to be of `near`. A union has those that all its members share. */
const marksOf = (near: Tree, encoding: boolean): Array<Tag> => {
  // An instance has its class's tags. The steered node is `make`'s, which fills them in.
  if (near._tag === "Declaration" && declaredOf(near)?.kind === "Class" && !near.steer)
    return marksOf(nearOf(near.typeParameters[0], encoding), encoding)
  if (near._tag !== "Union") return tagsOf(near, encoding).filter(([, value]) => value !== null)
  const [first = [], ...others] = near.types.map((member) =>
    marksOf(nearOf(member, encoding), encoding)
  )
  return first.filter(([key, value]) =>
    others.every((tags) => tags.some((tag) => tag[0] === key && tag[1] === value))
  )
}

/** For each member, whether an input makes it a candidate: one of its tags is there, and none is wrong. */
const candidacies = ({ types }: Union, encoding: boolean): Array<(input: any) => boolean> => {
  const nears = types.map((member) => nearOf(member, encoding))
  const marks = nears.map((near) => marksOf(near, encoding))
  const isTagged = marks.some((tags) => tags.length > 0)
  return nears.map((near, i) => {
    if (near._tag === "Literal" && !isTagged) return (input) => input === near.literal
    if (near._tag === "UniqueSymbol" && !isTagged) return (input) => input === near.symbol
    const tags = marks[i]
    const kinds: Record<string, boolean> = {}
    return (input) =>
      (kinds[kindOf(input)] ??= takesKind(near, kindOf(input), encoding)) &&
      (tags.length === 0 || tags.some(([key, value]) => input?.[key] === value)) &&
      tags.every(([key, value]) => input[key] === value || !(key in Object(input)))
  })
}

const keepsOrder = (members: ReadonlyArray<Tree>, encoding: boolean): boolean => {
  const nears = members.map((member) => nearOf(member, encoding))
  // A suspended member cannot be looked into while its schema is still being defined.
  if (nears.some((near) => near._tag === "Suspend")) return false
  const tags = nears
    .filter((near) => takesKind(near, "object", encoding) || takesKind(near, "array", encoding))
    .map((near): Tag | undefined => tagsOf(near, encoding)[0])
  if (tags.every((tag) => !tag)) return true
  const isUsable = (tag: Tag | undefined): boolean =>
    tag?.[0] === tags[0]?.[0] && !/null|symbol/.test(kindOf(tag?.[1]))
  return tags.every(isUsable) && new Set(tags.map((tag) => String(tag![1]))).size === tags.length
}

const explain: Extras["explain"] = (issue, options, encoding) => {
  const { ast, actual } = issue as Composite & { ast: Union & Tree }
  let issues: Array<ParseIssue> = issue._tag === "Composite" ? listOf(issue.issues) : []
  if (!ast.steer && issues.length > 0) {
    // The issue of the one tagged member that was tried comes first, and the untagged ones last.
    const { untagged } = indexUnion(ast, encoding)
    const issueOf = (member: Tree): ParseIssue =>
      issues.at(untagged.includes(member) ? untagged.indexOf(member) - untagged.length : 0)!
    const fits = candidacies(ast, encoding)
    const candidates = ast.types.filter((_, i) => fits[i](actual))
    const tried = candidates.find((member) => !untagged.includes(member))
    issues = candidates
      .filter((member) => member === tried || untagged.includes(member))
      .map(issueOf)
  }
  return new AnyOf(
    encoding ? typeTree(ast) : ast,
    issues.map((each) => translate(each, options, encoding)),
    actual,
    options
  )
}

const inOrder =
  (exclusive: boolean): Steer =>
  (self, { encoding }, parserOf) => {
    const fits = candidacies(self as Union, encoding)
    const members = (self as Union).types.map((ast, i) => ({
      ast,
      parse: parserOf(ast),
      fits: fits[i]
    }))
    return (input, options) => {
      const candidates = members.filter((member) => member.fits(input))
      const issues: Array<ParseIssue> = []
      const winners: Array<Tree> = []
      let value: unknown
      if (candidates.length > 1) expectRetries()
      const record = (at: number, outcome: Outcome): void => {
        if (outcome instanceof Halt) issues.push(outcome.issue!)
        else if (winners.push(candidates[at].ast) === 1) value = outcome
      }
      const from = (start: number): Outcome => {
        for (let at = start; at < candidates.length && winners.length < (exclusive ? 2 : 1); at++) {
          const outcome = candidates[at].parse(input, options)
          if (isPending(outcome))
            return outcome.andThen((known) => (record(at, known), from(at + 1)))
          record(at, outcome)
        }
        if (winners.length === 1) return value
        if (winners.length > 1)
          return reject(
            new Carried(self, input, new OneOf(self, winners, input, options as ParseOptions))
          )
        return reject(
          issues.length > 0
            ? new Composite(self, input, issues as [ParseIssue])
            : new Type(self, input)
        )
      }
      return from(0)
    }
  }

export const unionTree = (types: ReadonlyArray<Tree>, exclusive = false): Tree => {
  const refresh = (ast: Union): Tree =>
    !exclusive &&
    ast.types.length > 1 &&
    keepsOrder(ast.types, false) &&
    keepsOrder(ast.types, true)
      ? unsteered(ast)
      : steered(ast, inOrder(exclusive))
  // `Union.make` would collapse a union of fewer than two members.
  return refresh(
    change(Union.make([neverKeyword, neverKeyword]) as Union, {
      types,
      refresh,
      explain,
      exclusive
    })
  )
}
