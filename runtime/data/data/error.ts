// Tangled from content/book/data/data/errors.mdx (4df35637)
import * as Equal from "../../core/equal.ts"
import { YieldableError } from "../../core/errors.ts"
import * as Hash from "../../core/hash.ts"
import { type Arguments, assignFields, haveEqualFields, type Without } from "./struct.ts"

class ErrorWithFields extends YieldableError {
  readonly #fields: object | undefined

  constructor(fields?: { message?: string; cause?: unknown }) {
    super(fields?.message, fields?.cause ? { cause: fields.cause } : undefined)
    this.#fields = fields
    assignFields(this, fields)
  }

  [Hash.symbol](): number {
    return Hash.structure(this)
  }

  [Equal.symbol](that: Error): boolean {
    return (
      haveEqualFields(this, that) &&
      (this.message ?? "") === (that.message ?? "") &&
      Equal.areEqual(this.cause, that.cause)
    )
  }

  override toJSON(): unknown {
    return { ...this.#fields, ...this }
  }
}

/** The base of error classes that have the fields `A`, are compared by them, and can be yielded. */
export const DataError = ErrorWithFields as unknown as new <A extends Record<string, any> = {}>(
  fields: Arguments<{ readonly [P in keyof A]: A[P] }>
) => YieldableError & Readonly<A>

/** Like `Error`, with a `_tag` that is also the error's name. */
export const TaggedError = <Tag extends string>(
  tag: Tag
): new <A extends Record<string, any> = {}>(
  fields: Without<A, "_tag">
) => YieldableError & { readonly _tag: Tag } & Readonly<A> => {
  class Tagged extends ErrorWithFields {
    readonly _tag = tag
  }
  Object.assign(Tagged.prototype, { name: tag })
  return Tagged as any
}
