// Tangled from content/book/extras/template/index.mdx (da30a2f3)
import { type Either, left, right } from "../../data/either/either.ts"
import { setOwn } from "../../data/record/own.ts"
import { TemplateError } from "./error.ts"
import { quote, Refusal } from "./placeholder.ts"
import type { Fields, Part, Template, Type } from "./template.ts"

type Values = Record<string, unknown>

const mismatch = (name: string | undefined, expected: string, text: string, at: number) => {
  const found = at < text.length ? quote(text.slice(at)) : "the end of the text"
  return new TemplateError(name, at, `expected ${expected}, found ${found}`)
}

const parse = ({ prefix, steps }: Template<any>, text: string): Either<Values, TemplateError> => {
  if (typeof text !== "string") {
    return left(new TemplateError(undefined, 0, `expected a string, found ${quote(text)}`))
  }
  if (!text.startsWith(prefix)) return left(mismatch(undefined, quote(prefix), text, 0))
  const values: Values = {}
  let at = prefix.length
  for (const { slot, suffix } of steps) {
    const { name, codec } = slot
    const end = codec.scan(text, at, suffix)
    if (end < 0) return left(mismatch(name, codec.expected(suffix), text, at))
    const value = codec.decode(text.slice(at, end))
    if (value instanceof Refusal) return left(new TemplateError(name, at, value.reason))
    if (!Object.hasOwn(values, name)) setOwn(values, name, value)
    else if (!codec.same(values[name], value)) {
      const reason = `${codec.show(value)} disagrees with the earlier ${codec.show(values[name])}`
      return left(new TemplateError(name, at, reason))
    }
    if (!text.startsWith(suffix, end)) {
      return left(mismatch(undefined, `${quote(suffix)} after "${name}"`, text, end))
    }
    at = end + suffix.length
  }
  if (at === text.length) return right(values)
  const after = steps.length > 0 ? ` after "${steps.at(-1)!.slot.name}"` : ""
  return left(mismatch(undefined, `the end of the text${after}`, text, at))
}

const format = (
  { prefix, steps }: Template<any>,
  values: Values
): Either<string, TemplateError> => {
  if (typeof values !== "object" || values === null) {
    return left(new TemplateError(undefined, 0, `expected a record, found ${quote(values)}`))
  }
  let text = prefix
  const written: Array<{ value: unknown; at: number; piece: string }> = []
  for (const { slot, suffix } of steps) {
    const value = values[slot.name]
    const piece = slot.codec.encode(value)
    if (typeof piece !== "string")
      return left(new TemplateError(slot.name, text.length, piece.reason))
    written.push({ value, at: text.length, piece })
    text += piece + suffix
  }
  for (const [i, { value, at, piece }] of written.entries()) {
    const { name, codec } = steps[i].slot
    const refuse = (reason: string) => left(new TemplateError(name, at, reason))
    const end = codec.scan(text, at, steps[i].suffix)
    if (end < 0) return refuse(`expected ${codec.expected(steps[i].suffix)}, found ${quote(piece)}`)
    if (end !== at + piece.length) {
      return refuse(`${quote(piece)} would be read back as ${quote(text.slice(at, end))}`)
    }
    const back = codec.decode(piece)
    if (back instanceof Refusal) return refuse(back.reason)
    if (!codec.same(value, back)) {
      return refuse(`${codec.show(value)} would be read back as ${codec.show(back)}`)
    }
  }
  return right(text)
}

/** A function that reads a whole text into a record. */
export const toParser =
  <Parts extends ReadonlyArray<Part>>(self: Type<Parts>) =>
  (text: string): Either<Fields<Parts>, TemplateError> =>
    parse(self as Template<Parts>, text) as Either<Fields<Parts>, TemplateError>

/** A function that writes a record as text, and refuses one that would not be read back. */
export const toFormatter =
  <Parts extends ReadonlyArray<Part>>(self: Type<Parts>) =>
  (fields: Fields<Parts>): Either<string, TemplateError> =>
    format(self as Template<Parts>, fields as Values)

const throwing =
  <In, Out>(run: (input: In) => Either<Out, TemplateError>) =>
  (input: In): Out => {
    const result = run(input)
    if (result._tag === "Left") throw result.left
    return result.right
  }

/** Like `toParser`, but the function throws its `TemplateError`. */
export const toThrowingParser = <Parts extends ReadonlyArray<Part>>(
  self: Type<Parts>
): ((text: string) => Fields<Parts>) => throwing(toParser(self))

/** Like `toFormatter`, but the function throws its `TemplateError`. */
export const toThrowingFormatter = <Parts extends ReadonlyArray<Part>>(
  self: Type<Parts>
): ((fields: Fields<Parts>) => string) => throwing(toFormatter(self))
