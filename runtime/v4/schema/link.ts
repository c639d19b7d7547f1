// Tangled from content/book/v4/schema/transformations.mdx (31572ba6)
import type { Effect } from "../../core/effect-type.ts"
import { left, right } from "../../data/either/either.ts"
import { none, some } from "../../data/option/option.ts"
import { catchAll, flatMap } from "../../fiber/instruction.ts"
import { type Conversion, FinalTransformation, Transformation } from "../../schema/ast/wrappers.ts"
import type { ParseIssue } from "../../schema/issue.ts"
import { type Outcome, reject, toEither } from "../../schema/outcome.ts"
import { care } from "./absent.ts"
import { ABSENT, type Getter, getter, type Getters } from "./getter.ts"
import { InvalidValue, type Issue } from "./issue.ts"
import { Carried } from "./translate.ts"
import { change, type ParseOptions, type Tree } from "./tree.ts"

export const fromOption = (answer: any, ast: Tree): Outcome =>
  answer._tag === "Some"
    ? answer.value
    : ast.keyed
      ? ABSENT
      : reject(new Carried(ast, undefined, new InvalidValue()))

const toOption = (value: unknown): any => (value === ABSENT ? none() : some(value))

/** Goes on from the answer of a user's effect, at once if it has one already. */
export const following = (
  effect: any,
  ast: Tree,
  input: unknown,
  next: (answer: any) => Outcome
): Effect<unknown, ParseIssue, any> => {
  const failed = (issue: Issue): Effect<never, ParseIssue> => left(new Carried(ast, input, issue))
  if (effect._tag === "Left") return failed(effect.left)
  if (effect._tag === "Right") return toEither(next(effect.right))
  // A Result has this tag too, and no `value`.
  if (effect._tag === "Success" && "value" in effect) return toEither(next(effect.value))
  return flatMap(catchAll(effect, failed), (answer) => toEither(next(answer)))
}

const directly = (how: Getter<any, any, any>): Conversion<Outcome> | undefined => {
  if (how._tag === "Passthrough") return (value) => value
  if (how._tag === "Transform") return (value) => (value === ABSENT ? value : how.transform(value))
  if (how._tag === "TransformOptional")
    return (value, _, ast) => fromOption(how.transform(toOption(value)), ast)
  return undefined
}

const inEffect = (how: Getter<any, any, any>): FinalTransformation["decode"] => {
  if (how._tag === "TransformEffect") {
    return (value, options, ast) =>
      value === ABSENT
        ? right(value)
        : following(how.transform(value, options as ParseOptions), ast, value, (answer) => answer)
  }
  if (how._tag === "TransformOptionalEffect") {
    return (value, options, ast) =>
      following(how.transform(toOption(value), options as ParseOptions), ast, value, (answer) =>
        fromOption(answer, ast)
      )
  }
  const convert = directly(how)!
  return (...given) => toEither(convert(...given))
}

export const linkTree = (from: Tree, to: Tree, getters: Getters): Tree => {
  const [decode, encode] = [directly(getters.decode), directly(getters.encode)]
  const how = new FinalTransformation(
    inEffect(getters.decode),
    inEffect(getters.encode),
    decode && encode && { direct: { decode, encode } }
  )
  return change(new Transformation(from, to, how), { getters, care })
}

/** A link whose two functions cannot fail. */
export const pure = (
  from: Tree,
  to: Tree,
  decode: (value: any) => unknown,
  encode: (value: any) => unknown
): Tree =>
  linkTree(from, to, { decode: getter("Transform", decode), encode: getter("Transform", encode) })
