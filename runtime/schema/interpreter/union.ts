// Tangled from content/book/schema/unions.mdx (1428bbad)
import type { AST, ParseOptions } from "../ast/ast.ts"
import { PropertySignature, TypeLiteral, Union, unrefined } from "../ast/composites.ts"
import { Composite, Missing, type ParseIssue, Pointer, Type } from "../issue.ts"
import { Halt, isPending, type Outcome, type Parser, reject, type Resumable } from "../outcome.ts"
import { indexUnion } from "./discriminants.ts"
import type { ParserOf } from "./node.ts"
import { expectRetries } from "./recursion.ts"

const mayNest = (ast: AST): boolean => !/Keyword$|^Literal$/.test(unrefined(ast)._tag)

type Issues = ReadonlyArray<ParseIssue>
const NONE: ReadonlyArray<never> = []

export const unionParser = (ast: Union, encoding: boolean, parserOf: ParserOf): Resumable => {
  const { discriminants, tagged, untagged } = indexUnion(ast, encoding)
  const literals = new Set<unknown>()
  for (const member of ast.types) {
    // A literal may skip the queue only while no member before it could change the value.
    if (member._tag !== "Literal") break
    if (!Number.isNaN(member.literal)) literals.add(member.literal)
  }
  const others = untagged.map(parserOf)
  const nestingOthers = untagged.filter(mayNest).length
  const anyTagged = tagged.length === ast.types.length ? ast : Union.make(tagged)
  const lookups = discriminants.map(({ key, choices, literals, members }) => {
    const tag = new PropertySignature(key, Union.make(literals), false, true)
    const owner =
      members.length === ast.types.length ? new TypeLiteral([tag], []) : Union.make(members)
    const parsers = new Map([...choices].map(([value, chosen]) => [value, chosen.map(parserOf)]))
    return { key, parsers, tag, owner }
  })

  const attempt = (
    candidates: ReadonlyArray<Parser>,
    earlier: Issues,
    input: unknown,
    options: ParseOptions,
    first?: Outcome
  ): Outcome => {
    let issues: Array<ParseIssue> | undefined
    for (let i = 0; i < candidates.length; i++) {
      const outcome = (i === 0 && first) || candidates[i](input, options)
      if (!(outcome instanceof Halt)) return outcome
      const sofar = (issues ??= [...earlier])
      if (isPending(outcome)) {
        const rest = candidates.slice(i + 1)
        return outcome.andThen((known) =>
          known instanceof Halt ? attempt(rest, [...sofar, known.issue!], input, options) : known
        )
      }
      sofar.push((outcome as Halt).issue!)
    }
    const all = (issues ?? earlier) as [ParseIssue]
    return reject(
      all.length === 1 && all[0]._tag === "Type" ? all[0] : new Composite(ast, input, all)
    )
  }

  return (input, options, known) => {
    if (typeof input !== "object" || input === null) {
      if (literals.has(input)) return input
      return attempt(
        others,
        tagged.length > 0 ? [new Type(anyTagged, input)] : NONE,
        input,
        options
      )
    }
    let candidates: ReadonlyArray<Parser> = NONE
    let issues: Issues = NONE
    for (const { key, parsers, tag, owner } of lookups) {
      const isPresent = Object.hasOwn(input, key)
      const value = input[key]
      const chosen = isPresent && Object(value) !== value && parsers.get(String(value))
      if (chosen) candidates = candidates === NONE ? chosen : [...candidates, ...chosen]
      else {
        const issue = isPresent ? new Type(tag.type, value) : new Missing(tag)
        issues = [...issues, new Composite(owner, input, new Pointer(key, input, issue))]
      }
    }
    if (candidates.length + nestingOthers > 1) expectRetries()
    if (others.length > 0) candidates = candidates === NONE ? others : [...candidates, ...others]
    return attempt(candidates, issues, input, options, known?.[0])
  }
}
