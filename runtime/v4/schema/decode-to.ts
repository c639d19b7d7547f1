// Tangled from content/book/v4/schema/transformations.mdx (66995050)
import type { Effect } from "../../core/effect-type.ts"
import type { Option } from "../../data/option/option.ts"
import type { Transformation } from "../../schema/ast/wrappers.ts"
import { Halt, settle, whenKnown } from "../../schema/outcome.ts"
import { withRuntime } from "../../schema/with-runtime.ts"
import { build } from "./build.ts"
import { getter, type Getters } from "./getter.ts"
import type { Issue } from "./issue.ts"
import { following, fromOption, linkTree } from "./link.ts"
import { toType } from "./sides.ts"
import { translate } from "./translate.ts"
import { type ParseOptions, steered, typeTree } from "./tree.ts"
import type { Constraint, Extendable, Keyed, Wrapper } from "./types.ts"

/** A schema that decodes with `From`, converts, and decodes the result with `To`. */
export interface decodeTo<To extends Constraint, From extends Constraint, RD = never, RE = never>
  extends
    Keyed<
      decodeTo<To, From, RD, RE>,
      To["~type.optionality"],
      From["~encoded.optionality"],
      To["~type.mutability"],
      From["~encoded.mutability"],
      To["~type.constructor.default"]
    >,
    Extendable {
  readonly Type: To["Type"]
  readonly Encoded: From["Encoded"]
  readonly DecodingServices: To["DecodingServices"] | From["DecodingServices"] | RD
  readonly EncodingServices: To["EncodingServices"] | From["EncodingServices"] | RE
  readonly "~type.make.in": To["~type.make.in"]
  readonly "~type.make": To["~type.make"]
  readonly from: From
  readonly to: To
}

/** A schema that decodes with `From` and then with `To`. */
export interface compose<To extends Constraint, From extends Constraint> extends decodeTo<
  To,
  From
> {}

/** Goes on to decode with `to`, after converting with `transformation` if there is one. */
export const decodeTo: {
  <To extends Constraint>(to: To): <From extends Constraint>(from: From) => compose<To, From>
  <To extends Constraint, From extends Constraint, RD = never, RE = never>(
    to: To,
    transformation: Getters<NoInfer<To["Encoded"]>, NoInfer<From["Type"]>, RD, RE>
  ): (from: From) => decodeTo<To, From, RD, RE>
} =
  (
    to: Constraint,
    getters: Getters = { decode: getter("Passthrough"), encode: getter("Passthrough") }
  ) =>
  (from: Constraint) => {
    if (!getters.decode?._tag || !getters.encode?._tag) {
      throw new TypeError(
        "Schema.decodeTo takes two getters: wrap plain functions in SchemaTransformation.transform"
      )
    }
    return build(linkTree(from.ast, to.ast, getters), { from, to })
  }

/** Converts the decoded values to others of the same schema. */
export const decode =
  <S extends Constraint, RD = never, RE = never>(
    transformation: Getters<S["Type"], S["Type"], RD, RE>
  ) =>
  (self: S): decodeTo<toType<S>, S, RD, RE> =>
    decodeTo<toType<S>, S, RD, RE>(toType(self), transformation)(self)

/** `S`, with a way to recover from a failure to decode. */
export interface middlewareDecoding<S extends Constraint> extends Wrapper<
  S,
  middlewareDecoding<S>
> {}

/** When decoding fails, uses the answer of `f`. `None` leaves the key out. */
export const catchDecoding =
  <S extends Constraint>(f: (issue: Issue) => Effect<Option<S["Type"]>, Issue>) =>
  (schema: S): middlewareDecoding<S> => {
    // An optional getter, so that a container knows that the key may go.
    const keep = getter("TransformOptional", (value) => value)
    const link = linkTree(schema.ast, typeTree(schema.ast), { decode: keep, encode: keep })
    const recovering = steered(link, (self, mode, parserOf) => {
      const { from, to } = self as Transformation
      const [near, far] = (mode.encoding ? [to, from] : [from, to]).map(parserOf)
      return (input, options) => {
        const recover = (outcome: unknown): unknown => {
          if (mode.encoding || !(outcome instanceof Halt)) return outcome
          const answer = f(translate(outcome.issue!, options as ParseOptions, false))
          return settle(
            mode,
            following(answer, self, input, (value) => fromOption(value, self)),
            self,
            input
          )
        }
        return whenKnown(whenKnown(near(input, options), recover), (value) =>
          value instanceof Halt ? value : far(value, options)
        )
      }
    })
    return withRuntime(build(recovering, { schema }))
  }
