// Tangled from content/book/v4/schema/json.mdx (1160e86f)
import { fromIterable as hashMapOf } from "../../data/hash/hash-map.ts"
import { fromIterable as hashSetOf } from "../../data/hash/hash-set.ts"
import { none, some } from "../../data/option/option.ts"
import { promise } from "../../fiber/async.ts"
import { succeed as exitWith } from "../../fiber/exit.ts"
import { base64 } from "../../schema/alphabets.ts"
import { amountOf, isBounded } from "../data/duration-input.ts"
import { fromAmount } from "../data/duration.ts"
import { fail, succeed } from "../data/result.ts"
import { idOf } from "../effect/fiber.ts"
import { exitOfReasons } from "./containers.ts"
import { DateFromString, URLFromString } from "./conversions.ts"
import { getter, type Link } from "./getter.ts"
import { forbidden, transform, transformEffect } from "./getters.ts"
import * as Plain from "./primitives.ts"
import { RedactedFromValue } from "./redacted.ts"
import { Struct } from "./struct.ts"
import { TaggedStruct } from "./tag.ts"
import { isPattern } from "./text-checks.ts"
import type { Notes, Tree } from "./tree.ts"
import { Array as arrayOf, Tuple } from "./tuple.ts"
import type { Constraint } from "./types.ts"
import { UndefinedOr, Union } from "./union.ts"

const form = (
  to: Constraint,
  decode: (json: any) => unknown,
  encode: (value: any) => unknown
): Link => ({
  to: to.ast,
  transformation: {
    decode: getter("Transform", decode),
    encode: getter("Transform", (value) => encode(value))
  }
})

const like = ({ ast, from }: { ast: Tree; from: Constraint }): Link => ({
  to: from.ast,
  transformation: ast.getters!
})

const cases = (all: Record<string, Struct.Fields>): Constraint =>
  Union(Object.entries(all).map(([tag, fields]) => TaggedStruct(tag, fields)))

const BASE64 = /^([0-9a-zA-Z+/]{4})*(([0-9a-zA-Z+/]{2}==)|([0-9a-zA-Z+/]{3}=))?$/u

/** Reading a file's bytes takes a promise, so this form cannot be encoded synchronously. */
const fileForm = (): Link => ({
  to: Struct({
    data: Plain.String.check(isPattern(BASE64, { expected: "a base64 encoded string" })),
    type: Plain.String,
    name: Plain.String,
    lastModified: Plain.Int
  }).ast,
  transformation: {
    decode: transform(
      ({ data, name, ...details }) =>
        new File([base64.read(data) as Uint8Array<ArrayBuffer>], name, details)
    ),
    encode: transformEffect((file: File) =>
      promise(async () => {
        const { type, name, lastModified } = file
        return {
          data: base64.write(new Uint8Array(await file.arrayBuffer())),
          type,
          name,
          lastModified
        }
      })
    )
  }
})

export const FORMS: Record<
  string,
  ((parameters: Array<Constraint>, notes: Notes) => Link) | undefined
> = {
  Date: () => like(DateFromString),
  URL: () => like(URLFromString),
  File: fileForm,
  Redacted: ([value], { "~redacted": { label, disallowJsonEncode } = {} }) => {
    const {
      to,
      transformation: { decode, encode }
    } = like(RedactedFromValue(value, { label }))
    const refusal = forbidden(
      () => `Cannot serialize Redacted${label ? ` with label: "${label}"` : ""}`
    )
    return { to, transformation: { decode, encode: disallowJsonEncode ? refusal : encode } }
  },
  ReadonlySet: ([value]) => form(arrayOf(value), (all) => new Set(all), Array.from),
  HashSet: ([value]) => form(arrayOf(value), hashSetOf, Array.from),
  ReadonlyMap: (entry) => form(arrayOf(Tuple(entry)), (all) => new Map(all), Array.from),
  HashMap: (entry) => form(arrayOf(Tuple(entry)), hashMapOf, Array.from),
  Option: ([value]) =>
    form(
      cases({ Some: { value }, None: {} }),
      (json) => (json._tag === "Some" ? some(json.value) : none()),
      ({ _tag, value }) => ({ _tag, value })
    ),
  Result: ([success, failure]) =>
    form(
      cases({ Success: { success }, Failure: { failure } }),
      (json) => (json._tag === "Success" ? succeed(json.success) : fail(json.failure)),
      (result) => ({ _tag: result._tag, ...result })
    ),
  Exit: ([value, error, defect]) =>
    form(
      cases({
        Success: { value },
        Failure: {
          cause: arrayOf(
            cases({
              Fail: { error },
              Die: { defect },
              Interrupt: { fiberId: UndefinedOr(Plain.Finite) }
            })
          )
        }
      }),
      (json) =>
        json._tag === "Success"
          ? exitWith(json.value)
          : exitOfReasons(
              json.cause.map((each: any) => ({ ...each, fiberId: idOf(each.fiberId) }))
            ),
      ({ _tag, value, cause }) => ({
        _tag,
        value,
        cause: cause?.reasons.map(({ _tag, error, defect, fiberId }: any) => ({
          _tag,
          error,
          defect,
          fiberId: fiberId?._tag === "None" ? undefined : fiberId?.id
        }))
      })
    ),
  Duration: () =>
    form(
      cases({
        Infinity: {},
        NegativeInfinity: {},
        Nanos: { value: Plain.BigInt },
        Millis: { value: Plain.Int }
      }),
      (json) => fromAmount(json.value ?? (json._tag === "Infinity" ? Infinity : -Infinity)),
      (span) => {
        const value = amountOf(span)
        if (!isBounded(value)) return { _tag: value > 0 ? "Infinity" : "NegativeInfinity" }
        return { _tag: typeof value === "bigint" ? "Nanos" : "Millis", value }
      }
    )
}
