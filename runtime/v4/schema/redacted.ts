// Tangled from content/book/v4/schema/secrets.mdx (275c733a)
import { isRedacted, value as reveal } from "../../data/redacted.ts"
import type { DirectParser } from "../../schema/ast/wrappers.ts"
import { Type } from "../../schema/issue.ts"
import { builtIn, nativeAST } from "../../schema/native.ts"
import { Halt, reject, whenKnown } from "../../schema/outcome.ts"
import { make, type Redacted as Secret } from "../data/redacted.ts"
import { build, noted } from "./build.ts"
import { decodeTo } from "./decode-to.ts"
import { forbidden, transform } from "./getters.ts"
import { Composite, InvalidType, InvalidValue, type Issue, Pointer } from "./issue.ts"
import { Literal } from "./literal.ts"
import { toType } from "./sides.ts"
import { Carried } from "./translate.ts"
import type { ParseOptions } from "./tree.ts"
import type { Constraint, Leaf } from "./types.ts"

/** A schema for a hidden `S`. */
export interface Redacted<S extends Constraint> extends Leaf<
  Redacted<S>,
  Secret<S["Type"]>,
  Secret<S["Encoded"]>,
  S
> {
  readonly value: S
}

/** Accepts a Redacted, with this label if one is given, and decodes what it hides. */
export const Redacted = <S extends Constraint>(
  value: S,
  {
    label,
    disallowJsonEncode
  }: { readonly label?: string | undefined; readonly disallowJsonEncode?: boolean | undefined } = {}
): Redacted<S> => {
  const direct: DirectParser = (self, parserOf) => {
    const parse = parserOf(self.typeParameters[0])
    return (input: Secret<unknown>, given) => {
      const options = given as ParseOptions
      const refuse = (issue: Issue): Halt => reject(new Carried(self, input, issue))
      if (!isRedacted(input as unknown)) return reject(new Type(self, input))
      if (label !== undefined && input.label !== label)
        return refuse(
          new Pointer(["label"], new InvalidType(Literal(label).ast, input.label, options))
        )
      return whenKnown(parse(reveal(input), given), (outcome) =>
        outcome instanceof Halt
          ? refuse(
              new Composite(
                self,
                [new Pointer(["value"], new InvalidValue(undefined, input, options))],
                input,
                options
              )
            )
          : make(outcome, { label: input.label })
      )
    }
  }
  const notes = {
    expected: "Redacted",
    "~container": "Redacted",
    "~redacted": { label, disallowJsonEncode }
  }
  return build(
    noted(nativeAST([value.ast], direct, { ...builtIn("Redacted"), title: "Redacted" }), notes),
    { value }
  )
}

/** A schema that decodes an `S` and hides it. */
export interface RedactedFromValue<S extends Constraint> extends decodeTo<Redacted<toType<S>>, S> {}

/** Decodes a plain value and hides it. Encoding reveals it, unless that is disallowed. */
export const RedactedFromValue = <S extends Constraint>(
  value: S,
  {
    label,
    disallowEncode
  }: { readonly label?: string | undefined; readonly disallowEncode?: boolean | undefined } = {}
): RedactedFromValue<S> =>
  decodeTo<Redacted<toType<S>>, S>(
    Redacted(toType(value), { label, disallowJsonEncode: disallowEncode }),
    {
      decode: transform((plain) => make(plain, { label })),
      encode: disallowEncode
        ? forbidden(() => `Cannot encode Redacted${label ? ` with label: "${label}"` : ""}`)
        : transform(reveal)
    }
  )(value)
